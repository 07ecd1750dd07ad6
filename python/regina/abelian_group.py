import re
from collections.abc import Iterable
from typing import Self, TypedDict

from .arguments import natural, refuse_with, synonyms
from .base import Object, is_a
from .engine import ask, checked, digits
from .errors import InvalidArgument
from .matrix import MatrixInt

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Summands(TypedDict):
    rank: int
    torsion: list[int]


def typeset(name: str) -> str:
    return re.sub(r"_(\d+)", lambda match: match[1].translate(_SUBSCRIPTS), name).replace("Z", "ℤ")


class AbelianGroup(Object):
    def __init__(
        self, source: int | MatrixInt | AbelianGroup = 0, torsion: Iterable[int] | None = None
    ) -> None:
        """Takes a rank and torsion, a matrix with a row for each relation, or a group to copy."""
        self._rank = 0
        self._torsion: list[int] = []
        if isinstance(source, int):
            self.addRank(source)
        else:
            refuse_with(source, torsion=torsion)
            self.addGroup(source)
        for order in torsion or ():
            self.addTorsion(order)

    @classmethod
    def _of(cls, summands: Summands) -> Self:
        group = cls(summands["rank"])
        group._torsion = summands["torsion"]
        return group

    @synonyms(extra="extraRank")
    def addRank(self, extraRank: int = 1) -> None:
        self._rank = natural(self._rank + extraRank, "A rank")

    def addTorsion(self, order: int) -> None:
        if order < 1:
            raise InvalidArgument(f"The order of a finite cyclic group is positive, not {order}.")
        if order > 1:
            self._torsion = ask(list[int], "invariantFactors", [*map(digits, self._torsion), digits(order)])

    def addGroup(self, other: AbelianGroup | MatrixInt) -> None:
        if isinstance(other, MatrixInt):
            rows = [[digits(entry) for entry in row] for row in other._rows]
            other = self._of(ask(Summands, "presentedGroup", other.columns(), rows))
        self._rank += other._rank
        for order in other._torsion:
            self.addTorsion(order)

    def rank(self) -> int:
        return self._rank

    def torsionRank(self, order: int) -> int:
        return sum(factor % order == 0 for factor in self._torsion)

    def countInvariantFactors(self) -> int:
        return len(self._torsion)

    def invariantFactor(self, index: int) -> int:
        return self._torsion[checked(index, len(self._torsion), "invariant factor")]

    def isFree(self, rank: int) -> bool:
        return self._rank == rank and not self._torsion

    def isTrivial(self) -> bool:
        return self.isFree(0)

    def isZ(self) -> bool:
        return self.isFree(1)

    def isZn(self, order: int) -> bool:
        return self.isZ() if order == 0 else self == AbelianGroup(0, [order])

    def __eq__(self, other: object) -> bool:
        return is_a(other, AbelianGroup) and (self._rank, self._torsion) == (
            other._rank,
            other._torsion,
        )

    def __str__(self) -> str:
        return ask(str, "spellGroup", {"rank": self._rank, "torsion": [*map(digits, self._torsion)]})

    def detail(self) -> str:
        return f"{self}\n"

    def utf8(self) -> str:
        return typeset(str(self))
