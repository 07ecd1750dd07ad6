from operator import index as whole
from typing import TYPE_CHECKING, ClassVar

from .arguments import synonyms
from .base import DIMENSIONS, Part, add_variant, variants
from .engine import ask, checked, maybe, text_of
from .errors import FailedPrecondition, InvalidArgument
from .face_names import FACE_WORDS, HasFaces, by_dimension, simplex_faces
from .permutation import Perm, perm, spell

if TYPE_CHECKING:
    from .component import Component
    from .face import Face
    from .triangulation import Triangulation


class Simplex(HasFaces, Part):
    """There is one object for each simplex, which follows it as others are removed."""

    dimension: ClassVar[int]

    def __init__(self, owner: Triangulation, index: int) -> None:
        self._owner = owner
        self._index = index

    def _ask[Result](self, shape: type[Result], name: str, *parameters: object) -> Result:
        return ask(shape, name, self._owner._draft, self.index(), *parameters)

    def _facet(self, facet: int) -> int:
        return checked(facet, self.dimension + 1, "facet")

    def index(self) -> int:
        if not 0 <= self._index < self._owner.size():
            raise FailedPrecondition("This simplex is no longer in its triangulation.")
        return self._index

    def triangulation(self) -> Triangulation:
        return self._owner

    def component(self) -> Component:
        return self._owner.component(self._ask(int, "componentOfSimplex"))

    def orientation(self) -> int:
        return self._ask(int, "orientation")

    def facetInMaximalForest(self, facet: int) -> bool:
        return self._ask(bool, "inMaximalForest", self._facet(facet))

    def description(self) -> str:
        return self._ask(str, "description")

    def setDescription(self, text: str) -> None:
        self._owner._edit("describeSimplex", simplex=self.index(), text=text_of(text))

    def _adjacent(self, facet: int) -> tuple[int, list[int]] | None:
        return maybe(tuple[int, list[int]], "adjacent", self._owner._draft, self._index, self._facet(facet))

    def _gluing(self, facet: int) -> list[int]:
        adjacent = self._adjacent(facet)
        if adjacent is None:
            raise FailedPrecondition(f"Facet {facet} of simplex {self._index} is on the boundary.")
        return adjacent[1]

    def adjacentSimplex(self, facet: int) -> Simplex | None:
        adjacent = self._adjacent(facet)
        return None if adjacent is None else self._owner._simplex(adjacent[0])

    def adjacentGluing(self, facet: int) -> Perm:
        return perm(self._gluing(facet))

    def adjacentFacet(self, facet: int) -> int:
        return self._gluing(facet)[facet]

    adjacentTriangle = adjacentTetrahedron = adjacentPentachoron = adjacentSimplex
    adjacentEdge = adjacentFace = adjacentFacet

    def hasBoundary(self) -> bool:
        return any(self._adjacent(facet) is None for facet in range(self.dimension + 1))

    def join(self, facet: int, other: Simplex, gluing: Perm) -> None:
        if other._owner is not self._owner:
            raise InvalidArgument("The two simplices are in different triangulations.")
        with self._owner._changing():
            try:
                self._ask(object, "join", whole(facet), other.index(), gluing._images)
            except FailedPrecondition as refusal:
                raise InvalidArgument(*refusal.args) from None

    def unjoin(self, facet: int) -> Simplex | None:
        neighbour = self.adjacentSimplex(facet)
        if neighbour is not None:
            self._owner._edit("unjoin", simplex=self.index(), facet=facet)
        return neighbour

    def isolate(self) -> None:
        self._owner._edit("isolateSimplex", simplex=self.index())

    def _face_and_mapping(self, subdim: int, number: int) -> tuple[int, list[int]]:
        checked(number, len(simplex_faces(self.dimension, subdim)), "face")
        return self._ask(tuple[int, list[int]], "faceOfSimplex", subdim, number)

    @synonyms(face="index")
    def face(self, subdim: int, index: int) -> Face:
        return self._owner._face(subdim, self._face_and_mapping(subdim, index)[0])

    def edge(self, index: int, end: int | None = None) -> Face:
        """Finds an edge by its number, or by its two vertices."""
        return self.face(
            1, index if end is None else simplex_faces(self.dimension, 1).index(sorted([index, end]))
        )

    @synonyms(face="index")
    def faceMapping(self, subdim: int, index: int) -> Perm:
        return perm(self._face_and_mapping(subdim, index)[1])

    vertexMapping, edgeMapping, triangleMapping, tetrahedronMapping = by_dimension(faceMapping)[:4]

    def lock(self) -> None:
        self._owner._edit("lockSimplex", simplex=self.index(), locked=True)

    def unlock(self) -> None:
        self._owner._edit("lockSimplex", simplex=self.index(), locked=False)

    def lockFacet(self, facet: int) -> None:
        self._owner._edit("lockFacet", simplex=self.index(), facet=facet, locked=True)

    def unlockFacet(self, facet: int) -> None:
        self._owner._edit("lockFacet", simplex=self.index(), facet=facet, locked=False)

    def lockMask(self) -> int:
        return self._ask(int, "lockMask")

    def isLocked(self) -> bool:
        return bool(self.lockMask() >> (self.dimension + 1))

    def isFacetLocked(self, facet: int) -> bool:
        return bool(self.lockMask() >> self._facet(facet) & 1)

    def __str__(self) -> str:
        gluings: list[str] = []
        for facet in range(self.dimension, -1, -1):
            if adjacent := self._adjacent(facet):
                neighbour, images = adjacent
                vertices = [vertex for vertex in range(self.dimension + 1) if vertex != facet]
                gluings.append(f"{spell(vertices)} -> {neighbour} ({spell([images[at] for at in vertices])})")
        return f"{self.dimension}-simplex {self._index}: {', '.join(gluings) or 'all facets boundary'}"


for _dimension in DIMENSIONS:
    _class = add_variant(f"Simplex{_dimension}", Simplex, dimension=_dimension)
    if _dimension < len(FACE_WORDS):
        variants[f"{FACE_WORDS[_dimension]}{_dimension}"] = _class
