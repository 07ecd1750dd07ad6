"""Words and finitely presented groups."""

import re
from collections.abc import Iterable
from operator import index
from string import ascii_lowercase
from typing import Self, TypedDict

from .abelian_group import AbelianGroup, Summands, typeset
from .arguments import natural, or_copy, refuse_with, synonyms
from .base import Object, String, is_a
from .engine import ask, checked, digits
from .errors import InvalidArgument

type Syllable = tuple[int, int]

_SYLLABLE = re.compile(r"\s*(?:g(\d+)|([a-zA-Z]))(?:\^(-?\d+))?\s*")


class Presented(TypedDict):
    generators: int
    relations: list[list[Syllable]]


class GroupExpressionTerm(Object):
    @or_copy
    def __init__(self, generator: int = 0, exponent: int = 0) -> None:
        self.generator, self.exponent = natural(generator, "A generator"), index(exponent)

    def __eq__(self, other: object) -> bool:
        return is_a(other, GroupExpressionTerm) and vars(self) == vars(other)

    def _spell(self, letters: bool) -> str:
        name = ascii_lowercase[self.generator] if letters else f"g{self.generator}"
        return name if self.exponent == 1 else f"{name}^{self.exponent}"

    def __str__(self) -> str:
        return self._spell(letters=False) if self.exponent else "1"


def _read(word: str) -> list[GroupExpressionTerm]:
    """Takes "a^2B" or "g0^2 g1^-1"."""
    if word.strip() not in ("", "1") and _SYLLABLE.sub("", word):
        raise InvalidArgument(f"{word!r} is not a word in the generators.")
    return [
        GroupExpressionTerm(
            int(number) if number else ascii_lowercase.index(letter.lower()),
            int(exponent or 1) * (-1 if letter.isupper() else 1),
        )
        for number, letter, exponent in _SYLLABLE.findall(word)
    ]


class GroupExpression(Object):
    @synonyms(nGens="exponent")
    def __init__(
        self, source: str | GroupExpression | GroupExpressionTerm | int = "", exponent: int | None = None
    ) -> None:
        """After a word, the second argument is `nGens`: the number of generators to allow, or 0 for any."""
        if isinstance(source, int):
            self._terms = [GroupExpressionTerm(source, 1 if exponent is None else exponent)]
        elif isinstance(source, String):
            self._terms = _read(source)
            if exponent and any(term.generator >= exponent for term in self._terms):
                raise InvalidArgument(f"{source!r} is not a word in {exponent} generators.")
        else:
            refuse_with(source, exponent=exponent)
            terms = source._terms if isinstance(source, GroupExpression) else [source]
            self._terms = [GroupExpressionTerm(term.generator, term.exponent) for term in terms]

    @classmethod
    def _of(cls, syllables: Iterable[Syllable]) -> Self:
        word = cls()
        word._terms = [GroupExpressionTerm(*syllable) for syllable in syllables]
        return word

    def terms(self) -> list[GroupExpressionTerm]:
        return list(self._terms)

    def countTerms(self) -> int:
        return len(self._terms)

    def term(self, index: int) -> GroupExpressionTerm:
        return self._terms[checked(index, len(self._terms), "term")]

    def generator(self, index: int) -> int:
        return self.term(index).generator

    def exponent(self, index: int) -> int:
        return self.term(index).exponent

    def wordLength(self) -> int:
        return sum(abs(term.exponent) for term in self._terms)

    def isTrivial(self) -> bool:
        return not self._terms

    def addTermFirst(self, generator: int, exponent: int) -> None:
        self._terms.insert(0, GroupExpressionTerm(generator, exponent))

    def addTermLast(self, generator: int, exponent: int) -> None:
        self._terms.append(GroupExpressionTerm(generator, exponent))

    def inverse(self) -> Self:
        return self._of((term.generator, -term.exponent) for term in reversed(self._terms))

    def __eq__(self, other: object) -> bool:
        return is_a(other, GroupExpression) and self._terms == other._terms

    def str(self, alphaGen: bool = False) -> String:
        return " ".join(term._spell(alphaGen) for term in self._terms) or "1"

    def __str__(self) -> String:
        return self.str()


class GroupPresentation(Object):
    @or_copy
    def __init__(self, source: int = 0, relations: Iterable[str] = ()) -> None:
        self._generators = natural(source, "A number of generators")
        self._relations = [GroupExpression(relation) for relation in relations]
        self._check()

    @classmethod
    def _of(cls, presented: Presented) -> Self:
        group = cls(presented["generators"])
        group._relations = [GroupExpression._of(word) for word in presented["relations"]]
        return group

    def _check(self) -> None:
        if not self.isValid():
            raise InvalidArgument("A relation uses a generator that the presentation does not have.")

    def _ask[Result](self, shape: type[Result], name: str) -> Result:
        self._check()
        words = [
            [(term.generator, digits(term.exponent)) for term in word._terms] for word in self._relations
        ]
        return ask(shape, name, self._generators, words)

    def countGenerators(self) -> int:
        return self._generators

    def countRelations(self) -> int:
        return len(self._relations)

    def relation(self, index: int) -> GroupExpression:
        return self._relations[checked(index, len(self._relations), "relation")]

    def relations(self) -> list[GroupExpression]:
        return list(self._relations)

    def relatorLength(self) -> int:
        return sum(word.wordLength() for word in self._relations)

    @synonyms(count="numToAdd")
    def addGenerator(self, numToAdd: int = 1) -> int:
        self._generators += natural(numToAdd, "A number of generators")
        return self._generators

    def addRelation(self, relation: GroupExpression) -> None:
        self._relations.append(GroupExpression(relation))

    def isValid(self) -> bool:
        return all(0 <= term.generator < self._generators for word in self._relations for term in word._terms)

    def simplify(self) -> bool | None:
        """Returns None if nothing changed, as Regina does, and otherwise True in place of the isomorphism."""
        simpler = self._of(self._ask(Presented, "simplifyPresentation"))
        changed = simpler != self
        self._generators, self._relations = simpler._generators, simpler._relations
        return changed or None

    intelligentSimplify = simplify

    def abelianisation(self) -> AbelianGroup:
        return AbelianGroup._of(self._ask(Summands, "abelianisation"))

    def abelianRank(self) -> int:
        return self.abelianisation().rank()

    def recogniseGroup(self, moreUtf8: bool = False) -> str:
        name = self._ask(str, "recogniseGroup")
        return typeset(name) if moreUtf8 else name

    def __eq__(self, other: object) -> bool:
        return is_a(other, GroupPresentation) and vars(self) == vars(other)

    def _spelled(self) -> tuple[list[str], list[str]]:
        letters = self._generators <= len(ascii_lowercase)
        generators = (
            list(ascii_lowercase[: self._generators]) if letters else [f"g0 .. g{self._generators - 1}"]
        )
        return generators, [word.str(letters) for word in self._relations]

    def __str__(self) -> str:
        generators, relations = self._spelled()
        return " ".join(["<", *generators, *(["|", ", ".join(relations)] if relations else []), ">"])

    compact = __str__

    def detail(self) -> str:
        generators, relations = self._spelled()
        if len(generators) > 2:
            generators = [f"{generators[0]} .. {generators[-1]}"]
        lines = "".join(f"    {relation}\n" for relation in relations or ["(none)"])
        return f"Generators: {', '.join(generators) or '(none)'}\nRelations:\n{lines}"
