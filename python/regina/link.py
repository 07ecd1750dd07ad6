from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import TypedDict, cast
from weakref import WeakValueDictionary

from .arguments import hint, natural, synonyms
from .base import Part, Storable, is_a
from .engine import Handle, ask, checked, computed, text_of
from .enums import Algorithm
from .errors import InvalidArgument
from .polynomial import Laurent, Laurent2
from .presentation import GroupPresentation, Presented
from .triangulation import Triangulation, triangulation

type _Walk = Sequence[int]


class Diagram(TypedDict):
    """As in `link/diagram.ts`, strand 2c passes under crossing c, and strand 2c + 1 over it."""

    signs: list[int]
    next: list[int]
    starts: list[int]


class StrandRef(Part):
    """A strand is false if it stands for a component that has no crossings."""

    def __init__(self, link: Link, number: int) -> None:
        self._link, self._number = link, number

    def id(self) -> int:
        return self._number

    def crossing(self) -> Crossing | None:
        return self._link.crossing(self._number // 2) if self else None

    def strand(self) -> int:
        return self._number % 2 if self else 0

    def next(self) -> StrandRef:
        return StrandRef(
            self._link, self._link._diagram["next"][checked(self._number, 2 * self._link.size(), "strand")]
        )

    def prev(self) -> StrandRef:
        return StrandRef(self._link, self._link._diagram["next"].index(self._number))

    def __bool__(self) -> bool:
        return self._number >= 0

    def __eq__(self, other: object) -> bool:
        return (
            is_a(other, StrandRef) and self.crossing() is other.crossing() and self._number == other._number
        )

    def __str__(self) -> str:
        return f"{'_^'[self.strand()]}{self._number // 2}" if self else "(null)"


class Crossing(Part):
    def __init__(self, link: Link, index: int) -> None:
        self._link, self._index = link, index

    def index(self) -> int:
        return self._index

    def sign(self) -> int:
        return self._link._diagram["signs"][self._index]

    def strand(self, which: int) -> StrandRef:
        return StrandRef(self._link, 2 * self._index + checked(which, 2, "strand"))

    def upper(self) -> StrandRef:
        return self.strand(1)

    def lower(self) -> StrandRef:
        return self.strand(0)

    over, under = upper, lower

    def next(self, which: int) -> StrandRef:
        return self.strand(which).next()

    def prev(self, which: int) -> StrandRef:
        return self.strand(which).prev()

    def __str__(self) -> str:
        over, under = (f"{self.prev(which)} -+-> {self.next(which)}" for which in (1, 0))
        return f"Crossing {self._index} ({'+' if self.sign() > 0 else '-'}): over {over}, under {under}"


def _reader(kind: str) -> Callable[[str | Iterable[object]], Link]:
    """Makes the static method that reads one kind of code, from its text or from a list of its parts."""

    def read(code: str | Iterable[object]) -> Link:
        text = code if isinstance(code, str) else " ".join(map(str, code))
        return Link._of(ask(Diagram, "readLink", kind, text))

    return staticmethod(read)


class Link(Storable):
    def __init__(self, source: Link | str | int = 0) -> None:
        """Takes a link to copy, any code that Facetry reads, or a number of circles."""
        self._held: Diagram
        if isinstance(source, int):
            self._held = {"signs": [], "next": [], "starts": [-1] * natural(source, "A number of circles")}
        else:
            self._held = (
                source._diagram
                if isinstance(source, Link)
                else ask(Diagram, "readLink", "any", text_of(source))
            )

    @property
    def _diagram(self) -> Diagram:
        return self._held

    def _replace(self, diagram: Diagram) -> None:
        self._held = diagram

    @cached_property
    def _crossings(self) -> WeakValueDictionary[int, Crossing]:
        """There is one object for each crossing that a script holds."""
        return WeakValueDictionary()

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "_crossings"}

    @staticmethod
    def _of(diagram: Diagram) -> Link:
        link = Link()
        link._held = diagram
        return link

    fromDT, fromGauss, fromOrientedGauss = _reader("dt"), _reader("gauss"), _reader("orientedGauss")
    fromKnotSig = fromSig = _reader("knotSig")

    @staticmethod
    def fromPD(code: str | Iterable[Iterable[int]]) -> Link:
        return _reader("pd")(code if isinstance(code, str) else str([list(crossing) for crossing in code]))

    @staticmethod
    @synonyms(component="components")
    def fromData(signs: Iterable[int], components: _Walk | Sequence[_Walk] = (), *more: _Walk) -> Link:
        """A component lists its crossings from 1, negated where it passes under. [0] is a lone circle."""
        signs = list(signs)
        is_nested = not more and all(isinstance(part, Sequence) for part in components)
        steps = cast(Sequence[_Walk], components if is_nested else [components, *more])
        walks = [
            [2 * (abs(step) - 1) + (step > 0) for step in walk if len(walk) > 1 or step] for walk in steps
        ]
        if set(signs) - {1, -1} or sorted(strand for walk in walks for strand in walk) != list(
            range(2 * len(signs))
        ):
            raise InvalidArgument(
                "Each crossing needs a sign of 1 or -1, and to be passed once over and once under."
            )
        return Link._of(ask(Diagram, "diagramFromWalks", signs, walks))

    def compute(self, name: str) -> object:
        """Returns any property of `facetry compute --links`, as its JSON. Regina does not have this."""
        return computed("computeOfLink", self._diagram, name)

    def _compute(self, name: str) -> object:
        """Regina's own methods give no warnings."""
        return ask(list[object], "computeOfLink", self._diagram, name)[0]

    def size(self) -> int:
        return len(self._diagram["signs"])

    def isEmpty(self) -> bool:
        return self.countComponents() == 0

    def countComponents(self) -> int:
        return len(self._diagram["starts"])

    def components(self) -> list[StrandRef]:
        return [StrandRef(self, start) for start in self._diagram["starts"]]

    def component(self, index: int) -> StrandRef:
        return self.components()[checked(index, self.countComponents(), "component")]

    def crossing(self, index: int) -> Crossing:
        return self._crossing(checked(index, self.size(), "crossing"))

    def _crossing(self, index: int) -> Crossing:
        return self._crossings.setdefault(index, Crossing(self, index))

    def crossings(self) -> list[Crossing]:
        return [self._crossing(index) for index in range(self.size())]

    def _walks(self) -> list[list[int]]:
        return ask(list[list[int]], "walksOf", self._diagram)

    def writhe(self) -> int:
        return sum(self._diagram["signs"])

    def linking(self) -> int:
        signs = self._diagram["signs"]
        holders = {strand: component for component, walk in enumerate(self._walks()) for strand in walk}
        return sum(sign for at, sign in enumerate(signs) if holders[2 * at] != holders[2 * at + 1]) // 2

    def isAlternating(self) -> bool:
        return all(strand % 2 != after % 2 for strand, after in enumerate(self._diagram["next"]))

    def reflect(self) -> None:
        self._replace({**self._diagram, "signs": [-sign for sign in self._diagram["signs"]]})

    def _polynomial(self, name: str, alg: int) -> dict[tuple[int, int], int]:
        hint("alg", alg, range(len(Algorithm)))
        terms = ask(list[tuple[int, int, int]], "linkPolynomial", self._diagram, name)
        return {(x, y): coefficient for x, y, coefficient in terms}

    @synonyms(algorithm="alg")
    def jones(self, alg: int = Algorithm.Default) -> Laurent:
        return Laurent(self._polynomial("jones", alg))

    @synonyms(algorithm="alg")
    def bracket(self, alg: int = Algorithm.Default) -> Laurent:
        return Laurent(self._polynomial("bracket", alg))

    @synonyms(algorithm="alg")
    def homflyAZ(self, alg: int = Algorithm.Default) -> Laurent2:
        return Laurent2(self._polynomial("homfly", alg))

    homfly = homflyAZ

    @synonyms(algorithm="alg")
    def homflyLM(self, alg: int = Algorithm.Default) -> Laurent2:
        """Substitutes α = iℓ and z = −im. In each term the two exponents have the same parity."""
        terms = self._polynomial("homfly", alg).items()
        return Laurent2(
            {(x, y): -coefficient if (x - y) % 4 else coefficient for (x, y), coefficient in terms}
        )

    def complement(self, simplify: bool = True) -> Triangulation:
        return triangulation(3, ask(Handle, "complement", self._diagram, bool(simplify)))

    def group(self, simplify: bool = True) -> GroupPresentation:
        if simplify and not self.isEmpty():
            return self.complement().group()
        return GroupPresentation._of(ask(Presented, "wirtingerPresentation", self._diagram))

    def pd(self) -> str:
        return str(self._compute("pd"))

    def gauss(self) -> str:
        return str(self._compute("gauss"))

    def orientedGauss(self) -> str:
        return str(self._compute("orientedGauss"))

    def dt(self, alpha: bool = False) -> str:
        code = str(self._compute("dt"))
        if alpha and self.size() > 26:
            raise InvalidArgument("A code in letters has room for 26 crossings.")
        numbers = map(int, code.split())
        return (
            "".join(chr((96 if number > 0 else 64) + abs(number) // 2) for number in numbers)
            if alpha
            else code
        )

    def knotSig(self) -> str:
        return str(self._compute("knotSig"))

    sig = knotSig

    def brief(self) -> str:
        signs = "".join("+" if sign > 0 else "-" for sign in self._diagram["signs"])
        walks = (
            " ".join(["(", *(str(StrandRef(self, strand)) for strand in walk), ")"]) for walk in self._walks()
        )
        return " ".join([signs, *walks]).strip()

    def __eq__(self, other: object) -> bool:
        return is_a(other, Link) and self._diagram == other._diagram

    def __str__(self) -> str:
        if self.isEmpty():
            return "Empty link"
        count = self.countComponents()
        return (
            f"{self.size()}-crossing{' knot' if count == 1 else f', {count}-component link'}: {self.brief()}"
        )
