"""Angle structures. An angle is a `Fraction` of π."""

from fractions import Fraction
from typing import TypedDict

from .arguments import hint, refuse_with
from .base import Object, is_a
from .engine import Handle, ask, checked
from .snapshot import Listing, Snapshot
from .triangulation import Triangulation


class Angles(TypedDict):
    angles: list[tuple[int, int]]
    kind: str | None


class EnumeratedAngles(TypedDict):
    list: Handle
    source: Handle
    tautOnly: bool
    structures: list[Angles]


class AngleStructure(Object):
    def __init__(self, source: Snapshot, found: Angles) -> None:
        self._source, self._kind = source, found["kind"]
        self._angles = [Fraction(*angle) for angle in found["angles"]]

    def triangulation(self) -> Triangulation:
        return self._source.triangulation()

    def angle(self, tetrahedron: int, edgePair: int) -> Fraction:
        checked(tetrahedron, len(self._angles) // 3, "tetrahedron")
        return self._angles[3 * tetrahedron + checked(edgePair, 3, "pair of edges")]

    def isStrict(self) -> bool:
        return self._kind == "strict"

    def isTaut(self) -> bool:
        return self._kind == "taut"

    def __eq__(self, other: object) -> bool:
        return is_a(other, AngleStructure) and self._angles == other._angles

    def __str__(self) -> str:
        return " ; ".join(
            " ".join(map(str, self._angles[at : at + 3])) for at in range(0, len(self._angles), 3)
        )


class AngleStructures(Listing[AngleStructure]):
    def __init__(
        self,
        source: Triangulation | AngleStructures,
        tautOnly: bool | None = None,
        algHints: int | None = None,
    ) -> None:
        if isinstance(source, AngleStructures):
            refuse_with(source, tautOnly=tautOnly, algHints=algHints)
            self._hold(source._found, source._source)
            return
        snapshot = Snapshot.of(source)
        hint("algHints", algHints or 0)
        self._hold(ask(EnumeratedAngles, "enumerateAngles", source._draft, bool(tautOnly)), snapshot)

    def _hold(self, found: EnumeratedAngles, source: Snapshot) -> None:
        self._found, self._source = found, source
        self._items = [AngleStructure(self._source, angles) for angles in found["structures"]]

    def isTautOnly(self) -> bool:
        return self._found["tautOnly"]

    def spansTaut(self) -> bool:
        return any(structure.isTaut() for structure in self)

    def spansStrict(self) -> bool:
        """The average of the structures is strict when each angle is positive in one of them."""
        return self.size() > 0 and all(map(any, zip(*(structure._angles for structure in self))))

    def structure(self, index: int) -> AngleStructure:
        return self._items[checked(index, self.size(), "structure")]

    __getitem__ = structure

    def _contents(self) -> tuple[int, list[list[Fraction]]]:
        return self.triangulation().size(), sorted(structure._angles for structure in self._items)

    def __eq__(self, other: object) -> bool:
        return is_a(other, AngleStructures) and self._contents() == other._contents()

    def __str__(self) -> str:
        restriction = "taut only" if self.isTautOnly() else "no restrictions"
        return f"{self.size()} vertex angle structure{'s' * (self.size() != 1)} ({restriction})"
