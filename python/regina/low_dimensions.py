"""This file adds what is special to dimensions 2, 3 and 4, and makes the class of each dimension."""

from collections.abc import Callable
from operator import index as whole
from typing import TypedDict

from .angles import Angles, AngleStructure
from .arguments import hint, refuse_with, synonyms
from .base import DIMENSIONS, add_variant
from .engine import Handle, ask, maybe, text_of
from .enums import Algorithm
from .errors import FailedPrecondition, NoSolution
from .link import Link
from .moves import LowDimensionalMoves, OpenBookMoves, PachnerMoves, ThreeDimensionalMoves
from .snapshot import Snapshot
from .surfaces import NormalSurface
from .triangulation import Triangulation, triangulation


class _Nearby(TypedDict):
    signature: str
    triangulation: Handle


class _LowDimensional(LowDimensionalMoves):
    def isClosed(self) -> bool:
        return self._compute(bool, "closed")

    def isIdeal(self) -> bool:
        return self._compute(bool, "ideal")

    def eulerCharManifold(self) -> int:
        """Truncating a vertex puts its link in its place."""
        if not self.isValid():
            raise FailedPrecondition("This needs a valid triangulation.")
        cusps = [boundary for boundary in self.boundaryComponents() if not boundary.isReal()]
        return self.eulerCharTri() + sum(cusp.eulerChar() - 1 for cusp in cusps)

    def truncateIdeal(self) -> bool:
        return self._edit("truncate")

    idealToFinite = truncateIdeal

    def simplify(self) -> bool:
        return self._edit("simplify")

    intelligentSimplify = simplify

    def simplifyExhaustive(self, height: int = 1, threads: int = 1) -> bool:
        hint("threads", threads)
        return self._edit("simplifyExhaustively", height=whole(height))

    def retriangulate(self, height: int, threads: int, action: Callable[[str, Triangulation], bool]) -> bool:
        hint("threads", threads)
        search = ask(Handle, "nearby", self._draft, whole(height))
        results = iter(lambda: maybe(_Nearby, "next", search), None)
        return any(action(found["signature"], self._sibling(found["triangulation"])) for found in results)

    def _boundary_word(self) -> str:
        if self.isIdeal():
            return "Ideal/bounded" if self.hasBoundaryFacets() else "Ideal"
        return "Closed" if self.isClosed() else "Bounded"


class _Surface(_LowDimensional):
    eulerChar = Triangulation.eulerCharTri
    newTriangle, newTriangles = Triangulation.newSimplex, Triangulation.newSimplices
    removeTriangle, removeTriangleAt = Triangulation.removeSimplex, Triangulation.removeSimplexAt
    removeAllTriangles = Triangulation.removeAllSimplices
    countBoundaryEdges, hasBoundaryEdges = Triangulation.countBoundaryFacets, Triangulation.hasBoundaryFacets

    def isSphere(self) -> bool:
        return self.isConnected() and self.eulerCharTri() == 2

    def isBall(self) -> bool:
        return self.isConnected() and self.eulerCharTri() == 1 and self.hasBoundaryFacets()


class ThreeManifold(_LowDimensional, ThreeDimensionalMoves):
    dimension = 3
    newTetrahedron, newTetrahedra = Triangulation.newSimplex, Triangulation.newSimplices
    removeTetrahedron, removeTetrahedronAt = Triangulation.removeSimplex, Triangulation.removeSimplexAt
    removeAllTetrahedra = Triangulation.removeAllSimplices
    countBoundaryTriangles = Triangulation.countBoundaryFacets
    hasBoundaryTriangles = Triangulation.hasBoundaryFacets

    def __init__(
        self,
        source: Triangulation | Link | str | None = None,
        cloneProps: bool | None = None,
        cloneLocks: bool | None = None,
        *,
        simplify: bool | None = None,
    ) -> None:
        """Given a link, this builds its complement, and the second argument is `simplify`."""
        if not isinstance(source, Link):
            refuse_with(source, simplify=simplify)
            super().__init__(source, cloneProps, cloneLocks)
            return
        refuse_with(source, cloneProps=None if simplify is None else cloneProps, cloneLocks=cloneLocks)
        simplify = cloneProps if simplify is None else simplify
        super().__init__(source.complement(simplify is None or simplify))

    @staticmethod
    def rehydrate(text: str) -> Triangulation:
        return triangulation(3, ask(Handle, "rehydrate", text_of(text)))

    @staticmethod
    def fromSnapPea(text: str) -> Triangulation:
        return triangulation(3, ask(Handle, "copy", ask(Handle, "readSnapPea", text_of(text))))

    def dehydrate(self) -> str:
        return self._compute(str, "dehydration")

    def snapPea(self) -> str:
        return ask(str, "writeSnapPea", self._draft)

    def isStandard(self) -> bool:
        return not {"non-standard-cusp", "invalid"} & set(self._compute(list[str], "vertexLinks"))

    def isSphere(self) -> bool:
        return self.isValid() and self._compute(bool, "sphere")

    def isBall(self) -> bool:
        return self.isValid() and self._compute(bool, "ball")

    def isSolidTorus(self) -> bool:
        return self.isValid() and self._compute(bool, "solidTorus")

    def isZeroEfficient(self) -> bool:
        return self._compute(bool, "zeroEfficient")

    def summands(self) -> list[Triangulation]:
        return [self._sibling(draft) for draft in ask(list[Handle], "summands", self._draft)]

    def nonTrivialSphereOrDisc(self) -> NormalSurface | None:
        found = maybe(Handle, "findSphereOrDisc", self._draft)
        return found and NormalSurface(Snapshot.of(self), found)

    def hasStrictAngleStructure(self) -> bool:
        return not self.isEmpty() and self._compute(bool, "strictAngles")

    def strictAngleStructure(self) -> AngleStructure:
        angles = maybe(Angles, "strictAngleStructure", self._draft)
        if angles is None or self.isEmpty():
            raise NoSolution("There is no strict angle structure.")
        return AngleStructure(Snapshot.of(self), angles)

    @synonyms(algorithm="alg")
    def turaevViroApprox(self, r: int, whichRoot: int = 1, alg: int = Algorithm.Default) -> float:
        hint("alg", alg, range(len(Algorithm)))
        return float(self._compute(float, f"turaevViro:{whole(r)}:{whole(whichRoot)}"))


class _FourManifold(_LowDimensional, OpenBookMoves):
    newPentachoron, newPentachora = Triangulation.newSimplex, Triangulation.newSimplices
    removePentachoron, removePentachoronAt = Triangulation.removeSimplex, Triangulation.removeSimplexAt
    removeAllPentachora = Triangulation.removeAllSimplices
    countBoundaryTetrahedra = Triangulation.countBoundaryFacets
    hasBoundaryTetrahedra = Triangulation.hasBoundaryFacets


for _dimension in DIMENSIONS:
    _base = {2: _Surface, 3: ThreeManifold, 4: _FourManifold}.get(_dimension, PachnerMoves)
    add_variant(f"Triangulation{_dimension}", _base, dimension=_dimension)
