"""Manifolds that are known by name."""

from operator import index as whole
from typing import TypedDict

from .abelian_group import AbelianGroup, Summands
from .arguments import natural, or_copy, refuse_with
from .base import Object, is_a
from .engine import Handle, ask, checked, digits, maybe, text_of
from .enums import BaseClass
from .errors import InvalidArgument
from .matrix import Matrix2
from .triangulation import Triangulation, triangulation


class _Base(TypedDict):
    genus: int
    punctures: int
    twistedPunctures: int
    reflectors: int
    twistedReflectors: int


class _Data(TypedDict):
    """A manifold has only the fields of its kind: see `manifold/manifold.ts`."""

    kind: str
    p: int
    q: int
    genus: int
    base: _Base
    fibres: list[dict[str, int]]
    obstruction: int
    monodromy: list[int]
    matrices: list[list[int]]


class Manifold(Object):
    _value: Handle

    @staticmethod
    def fromName(name: str) -> Manifold:
        """Reads a name as Regina spells it. Regina does not have this."""
        return manifold(ask(Handle, "readManifold", text_of(name)))

    def _data(self) -> _Data:
        return ask(_Data, "manifoldData", self._value)

    def name(self) -> str:
        return ask(str, "manifoldName", self._value)

    __str__ = name

    def texName(self) -> str:
        return ask(str, "manifoldTexName", self._value)

    def structure(self) -> str:
        return ask(str, "manifoldStructure", self._value)

    def homology(self) -> AbelianGroup:
        return AbelianGroup._of(ask(Summands, "manifoldHomology", self._value))

    def construct(self) -> Triangulation:
        return triangulation(3, ask(Handle, "constructManifold", self._value))

    def isHyperbolic(self) -> bool:
        return ask(bool, "isHyperbolic", self._value)

    def __eq__(self, other: object) -> bool:
        """Compares the presentations, and not the manifolds."""
        return is_a(other, Manifold) and self._data() == other._data()

    def __lt__(self, other: Manifold) -> bool:
        return ask(int, "compareManifolds", self._value, other._value) < 0


class LensSpace(Manifold):
    @or_copy
    def __init__(self, p: int, q: int) -> None:
        self._value = ask(Handle, "lensSpace", digits(p), digits(q))

    def p(self) -> int:
        return self._data()["p"]

    def q(self) -> int:
        return self._data()["q"]


class SFSFibre(Object):
    @or_copy
    def __init__(self, alpha: int, beta: int) -> None:
        self.alpha, self.beta = whole(alpha), whole(beta)

    def __eq__(self, other: object) -> bool:
        return is_a(other, SFSFibre) and vars(self) == vars(other)

    def __str__(self) -> str:
        return f"({self.alpha},{self.beta})"


def _count(untwisted: int, twisted: int, wants_twisted: bool | None) -> int:
    if wants_twisted is None:
        return untwisted + twisted
    return twisted if wants_twisted else untwisted


class SFSpace(Manifold):
    Class = ClassType = BaseClass
    o1, o2, n1, n2, n3, n4, bo1, bo2, bn1, bn2, bn3 = BaseClass

    @or_copy
    def __init__(
        self,
        useClass: BaseClass = BaseClass.o1,
        genus: int = 0,
        punctures: int = 0,
        puncturesTwisted: int = 0,
        reflectors: int = 0,
        reflectorsTwisted: int = 0,
    ) -> None:
        given = (genus, punctures, puncturesTwisted, reflectors, reflectorsTwisted)
        counts = [natural(count, "A genus or a number of boundaries") for count in given]
        base = dict(
            zip(("genus", "punctures", "twistedPunctures", "reflectors", "twistedReflectors"), counts)
        )
        self._value = ask(
            Handle, "seifertSpace", {"fibring": BaseClass(whole(useClass)).name.removeprefix("b"), **base}
        )

    def _change(self, name: str, *parameters: object) -> None:
        self._value = ask(Handle, name, self._value, *parameters)

    def _base_fact(self, name: str) -> bool:
        return ask(dict[str, bool], "describeBase", self._value)[name]

    def baseClass(self) -> BaseClass:
        return BaseClass[ask(dict[str, str], "describeBase", self._value)["name"]]

    def baseGenus(self) -> int:
        return self._data()["base"]["genus"]

    def baseOrientable(self) -> bool:
        return self._base_fact("orientable")

    def fibreReversing(self) -> bool:
        return self._base_fact("reversing")

    def fibreNegating(self) -> bool:
        return self._base_fact("negating")

    def punctures(self, twisted: bool | None = None) -> int:
        base = self._data()["base"]
        return _count(base["punctures"], base["twistedPunctures"], twisted)

    def reflectors(self, twisted: bool | None = None) -> int:
        base = self._data()["base"]
        return _count(base["reflectors"], base["twistedReflectors"], twisted)

    def fibreCount(self) -> int:
        return len(self._data()["fibres"])

    def fibre(self, which: int) -> SFSFibre:
        return SFSFibre(**self._data()["fibres"][checked(which, self.fibreCount(), "fibre")])

    def obstruction(self) -> int:
        return self._data()["obstruction"]

    def insertFibre(self, alpha: int | SFSFibre, beta: int | None = None) -> None:
        if isinstance(alpha, SFSFibre):
            refuse_with(alpha, beta=beta)
            alpha, beta = alpha.alpha, alpha.beta
        self._change("insertFibre", digits(alpha), digits(beta or 0))

    def addHandle(self, fibreReversing: bool = False) -> None:
        self._change("addHandle", bool(fibreReversing))

    def addCrosscap(self, fibreReversing: bool = False) -> None:
        self._change("addCrosscap", bool(fibreReversing))

    def addPuncture(self, twisted: bool = False, nPunctures: int = 1) -> None:
        self._change(
            "addBoundary", "twistedPunctures" if twisted else "punctures", natural(nPunctures, "A count")
        )

    def addReflector(self, twisted: bool = False, nReflectors: int = 1) -> None:
        self._change(
            "addBoundary", "twistedReflectors" if twisted else "reflectors", natural(nReflectors, "A count")
        )

    def reflect(self) -> None:
        self._change("reflectSpace")

    def complementAllFibres(self) -> None:
        self._change("complementAllFibres")

    def reduce(self, mayReflect: bool = True) -> None:
        self._change("reduceSpace", bool(mayReflect))

    def isLensSpace(self) -> Manifold | None:
        lens = maybe(Handle, "asLensSpace", self._value)
        return lens and manifold(lens)


class TorusBundle(Manifold):
    @or_copy
    def __init__(self, a: int | Matrix2 = 1, b: int = 0, c: int = 0, d: int = 1) -> None:
        if isinstance(a, Matrix2) and (b, c, d) != (0, 0, 1):
            raise TypeError("A monodromy is a Matrix2 or four entries, not both.")
        entries = [*a[0], *a[1]] if isinstance(a, Matrix2) else [a, b, c, d]
        if abs(Matrix2(*entries).determinant()) != 1:
            raise InvalidArgument("The determinant of a monodromy is 1 or -1.")
        self._value = ask(Handle, "torusBundle", *map(digits, entries))

    def monodromy(self) -> Matrix2:
        return Matrix2(*self._data()["monodromy"])


class Handlebody(Manifold):
    @or_copy
    def __init__(self, genus: int) -> None:
        self._value = ask(Handle, "handlebody", natural(genus, "A genus"))

    def genus(self) -> int:
        return self._data()["genus"]


class _GraphManifold(Manifold):
    def sfs(self, which: int = 0) -> Manifold:
        pieces = ask(list[Handle], "pieces", self._value)
        return manifold(pieces[checked(which, len(pieces), "piece")])

    def matchingReln(self, which: int = 0) -> Matrix2:
        matrices = self._data()["matrices"]
        return Matrix2(*matrices[checked(which, len(matrices), "matrix")])


class GraphLoop(_GraphManifold):
    pass


class GraphPair(_GraphManifold):
    pass


class GraphTriple(Manifold):
    pass


class SimpleSurfaceBundle(Manifold):
    pass


class SnapPeaCensusManifold(Manifold):
    pass


_KINDS: dict[str, type[Manifold]] = {
    "lens": LensSpace,
    "seifert": SFSpace,
    "torus-bundle": TorusBundle,
    "handlebody": Handlebody,
    "surface-bundle": SimpleSurfaceBundle,
    "census": SnapPeaCensusManifold,
}


def manifold(value: Handle) -> Manifold:
    kind = _KINDS.get(ask(_Data, "manifoldData", value)["kind"])
    kind = kind or (GraphLoop, GraphPair, GraphTriple)[len(ask(list[Handle], "pieces", value)) - 1]
    result = kind.__new__(kind)
    result._value = value
    return result
