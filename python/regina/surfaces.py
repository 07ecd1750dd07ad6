"""Normal surfaces. A count that is infinite, as in a spun surface, is `float("inf")`."""

from functools import cached_property
from math import inf
from operator import index
from typing import TypedDict

from .arguments import hint, refuse_with
from .base import Object, is_a
from .engine import Handle, ask, checked, operate
from .enums import NormalCoords, NormalList
from .errors import FailedPrecondition, NotAvailable
from .face import Face
from .matrix import MatrixInt
from .snapshot import Listing, Snapshot
from .triangulation import Triangulation, triangulation

#: Each tetrahedron has four triangles, three quadrilaterals and three octagons.
_DISC_TYPES = 10

_SYSTEMS = {
    NormalCoords.Standard: ("standard", "Standard normal (tri-quad)"),
    NormalCoords.Quad: ("quad", "Quad normal"),
    NormalCoords.AlmostNormal: ("almost-normal", "Standard almost normal (tri-quad-oct)"),
    NormalCoords.QuadOct: ("quad-oct", "Quad-oct almost normal"),
}
_KINDS = {"vertex": NormalList.Vertex, "fundamental": NormalList.Fundamental, "other": NormalList.Custom}


class _Properties(TypedDict):
    compact: bool
    euler: int | None
    orientable: bool | None
    twoSided: bool | None
    connected: bool | None
    realBoundary: bool
    vertexLink: int | None
    edgeLinks: list[int]


class EnumeratedSurfaces(TypedDict):
    list: Handle
    source: Handle
    coordinates: str
    which: str
    surfaces: list[tuple[str, Handle]]


def _kind_of(which: int) -> str:
    if index(which) & ~int(NormalList.EmbeddedOnly | NormalList.Vertex | NormalList.Fundamental):
        raise NotAvailable(f"The kind of list {which:#06x}")
    return "fundamental" if which & NormalList.Fundamental and not which & NormalList.Vertex else "vertex"


class NormalSurface(Object):
    def __init__(self, source: Snapshot, value: Handle, name: str = "", octagonal: bool = False) -> None:
        self._source, self._value, self._name, self._octagonal = source, value, name, octagonal

    @cached_property
    def _discs(self) -> list[float]:
        return ask(list[float], "discs", self._value)

    @cached_property
    def _properties(self) -> _Properties:
        return ask(_Properties, "surfaceProperties", self._value)

    def _count(self, tetrahedron: int, first: int, which: int, kinds: int) -> float:
        checked(tetrahedron, len(self._discs) // _DISC_TYPES, "tetrahedron")
        return self._discs[_DISC_TYPES * tetrahedron + first + checked(which, kinds, "disc type")]

    def triangulation(self) -> Triangulation:
        return self._source.triangulation()

    def name(self) -> str:
        return self._name

    def triangles(self, tetrahedron: int, vertex: int) -> float:
        return self._count(tetrahedron, 0, vertex, 4)

    def quads(self, tetrahedron: int, quadType: int) -> float:
        return self._count(tetrahedron, 4, quadType, 3)

    def octs(self, tetrahedron: int, octType: int) -> float:
        return self._count(tetrahedron, 7, octType, 3)

    def vector(self) -> list[float]:
        return [count for at, count in enumerate(self._discs) if self._octagonal or at % _DISC_TYPES < 7]

    def edgeWeight(self, edge: int) -> float:
        weights = ask(list[float], "edgeWeights", self._value)
        return weights[checked(edge, len(weights), "edge")]

    def isEmpty(self) -> bool:
        return not any(self._discs)

    def normal(self) -> bool:
        return not any(count for at, count in enumerate(self._discs) if at % _DISC_TYPES >= 7)

    def isVertexLinking(self) -> bool:
        return not any(count for at, count in enumerate(self._discs) if at % _DISC_TYPES >= 4)

    def isCompact(self) -> bool:
        return self._properties["compact"]

    def hasRealBoundary(self) -> bool:
        return self._properties["realBoundary"]

    def eulerChar(self) -> float:
        euler = self._properties["euler"]
        return inf if euler is None else euler

    @staticmethod
    def _known(answer: bool | None) -> bool:
        if answer is None:
            raise FailedPrecondition("This is known only of a compact, embedded surface.")
        return answer

    def isOrientable(self) -> bool:
        return self._known(self._properties["orientable"])

    def isTwoSided(self) -> bool:
        return self._known(self._properties["twoSided"])

    def isConnected(self) -> bool:
        return self._known(self._properties["connected"])

    def isVertexLink(self) -> Face | None:
        vertex = self._properties["vertexLink"]
        return None if vertex is None else self.triangulation()._face(0, vertex)

    def isThinEdgeLink(self) -> tuple[Face | None, ...]:
        edges = [self.triangulation()._face(1, edge) for edge in self._properties["edgeLinks"]]
        return (*edges, None, None)[:2]

    def boundaryIntersections(self) -> MatrixInt:
        return MatrixInt(ask(list[list[int]], "boundarySlopes", self._value))

    def crush(self) -> Triangulation:
        return triangulation(3, operate(Handle, "crush", self._value))

    def cutAlong(self) -> Triangulation:
        return triangulation(3, operate(Handle, "cutAlong", self._value))

    def __eq__(self, other: object) -> bool:
        return is_a(other, NormalSurface) and self._discs == other._discs

    def __str__(self) -> str:
        parts = [(0, 4), (4, 7), (7, 10)][: 2 + self._octagonal]
        return " || ".join(
            " ; ".join(" ".join(map(str, self._discs[first + start : first + end])) for start, end in parts)
            for first in range(0, len(self._discs), _DISC_TYPES)
        )


class NormalSurfaces(Listing[NormalSurface]):
    def __init__(
        self,
        source: Triangulation | NormalSurfaces,
        coords: int | None = None,
        which: int | None = None,
        algHints: int | None = None,
    ) -> None:
        if isinstance(source, NormalSurfaces):
            refuse_with(source, coords=coords, which=which, algHints=algHints)
            self._hold(source._found, source._source)
            return
        snapshot = Snapshot.of(source)
        if coords is None:
            raise TypeError("This needs a coordinate system, such as NS_STANDARD.")
        if coords not in _SYSTEMS:
            raise NotAvailable(f"The coordinate system {coords}")
        hint("algHints", algHints or 0)
        system = _SYSTEMS[NormalCoords(coords)][0]
        self._hold(
            ask(EnumeratedSurfaces, "enumerateSurfaces", source._draft, system, _kind_of(which or 0)),
            snapshot,
        )

    def _hold(self, found: EnumeratedSurfaces, source: Snapshot) -> None:
        self._found, self._source = found, source
        octagonal = self.allowsAlmostNormal()
        self._items = [NormalSurface(source, value, name, octagonal) for name, value in found["surfaces"]]

    def coords(self) -> NormalCoords:
        return next(coords for coords, (name, _) in _SYSTEMS.items() if name == self._found["coordinates"])

    def which(self) -> NormalList:
        return _KINDS[self._found["which"]] | NormalList.EmbeddedOnly

    def allowsAlmostNormal(self) -> bool:
        return self.coords() in (NormalCoords.AlmostNormal, NormalCoords.QuadOct)

    def allowsNonCompact(self) -> bool:
        return self.coords() in (NormalCoords.Quad, NormalCoords.QuadOct)

    def surface(self, index: int) -> NormalSurface:
        return self._items[checked(index, self.size(), "surface")]

    __getitem__ = surface

    def _contents(self) -> tuple[int, list[list[float]]]:
        return self.triangulation().size(), sorted(surface._discs for surface in self._items)

    def __eq__(self, other: object) -> bool:
        return is_a(other, NormalSurfaces) and self._contents() == other._contents()

    def __str__(self) -> str:
        kind = "custom" if self._found["which"] == "other" else self._found["which"]
        return (
            f"{self.size()} embedded, {kind} surface{'s' * (self.size() != 1)} ({_SYSTEMS[self.coords()][1]})"
        )
