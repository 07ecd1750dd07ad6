from collections.abc import Iterator
from typing import TYPE_CHECKING, ClassVar, TypedDict

from .arguments import synonyms
from .base import DIMENSIONS, Part, add_variant, is_a, variant, variants
from .engine import Handle, ask, checked, maybe
from .enums import VertexLink
from .errors import InvalidArgument
from .face_names import FACE_WORDS, HasFaces, by_dimension, simplex_faces
from .permutation import Perm, perm

if TYPE_CHECKING:
    from .component import BoundaryComponent, Component
    from .simplex import Simplex
    from .triangulation import Triangulation


class FaceEmbedding(Part):
    def __init__(self, simplex: Simplex, subdim: int, number: int, mapping: list[int]) -> None:
        self._simplex, self._subdim, self._number, self._mapping = simplex, subdim, number, mapping

    def simplex(self) -> Simplex:
        return self._simplex

    def face(self) -> int:
        return self._number

    def _named(self, subdim: int) -> Simplex | int:
        if subdim not in (self._subdim, self._simplex.dimension):
            raise InvalidArgument(f"This is the embedding of a face of dimension {self._subdim}.")
        return self._number if subdim == self._subdim else self._simplex

    vertex, edge, triangle, tetrahedron, pentachoron = by_dimension(_named)

    def vertices(self) -> Perm:
        return perm(self._mapping)

    def __eq__(self, other: object) -> bool:
        return is_a(other, type(self)) and str(self) == str(other) and self._mapping == other._mapping

    def __str__(self) -> str:
        return f"{self._simplex.index()} ({self.vertices().trunc(self._subdim + 1)})"


class Face(HasFaces, Part):
    """A face is of no more use once the triangulation's gluings change, and then says so."""

    dimension: ClassVar[int]
    subdimension: ClassVar[int]

    def __init__(self, owner: Triangulation, skeleton: Handle, index: int) -> None:
        self._owner, self._skeleton, self._index = owner, skeleton, index

    def _ask[Result](self, shape: type[Result], name: str, *parameters: object) -> Result:
        return ask(shape, name, self._skeleton, self.subdimension, self._index, *parameters)

    @classmethod
    def ordering(cls, number: int) -> Perm:
        faces = simplex_faces(cls.dimension, cls.subdimension)
        inside = faces[checked(number, len(faces), "face")]
        corners = cls.dimension + 1
        outside = [vertex for vertex in range(corners) if vertex not in inside]
        # The order of the vertices off the face follows Regina's results, which have several conventions.
        if cls.dimension > 4:
            return perm(inside + outside[::-1])
        if cls.subdimension == 0:
            return perm(
                [number ^ step if corners == 4 else (number + step) % corners for step in range(corners)]
            )
        ordering = perm(inside + outside)
        is_adjusted = cls.subdimension <= cls.dimension - 2 and ordering.sign() < 0
        return ordering * type(ordering)(cls.dimension - 1, cls.dimension) if is_adjusted else ordering

    @classmethod
    def faceNumber(cls, vertices: Perm) -> int:
        return simplex_faces(cls.dimension, cls.subdimension).index(
            sorted(vertices._images[: cls.subdimension + 1])
        )

    @classmethod
    def containsVertex(cls, number: int, vertex: int) -> bool:
        faces = simplex_faces(cls.dimension, cls.subdimension)
        return vertex in faces[checked(number, len(faces), "face")]

    def index(self) -> int:
        return self._index

    def triangulation(self) -> Triangulation:
        return self._owner

    def component(self) -> Component:
        return self._owner.component(self._ask(int, "componentOfFace"))

    def _boundary(self) -> int | None:
        return maybe(int, "boundaryOfFace", self._skeleton, self.subdimension, self._index)

    def boundaryComponent(self) -> BoundaryComponent | None:
        index = self._boundary()
        return None if index is None else self._owner.boundaryComponent(index)

    def isBoundary(self) -> bool:
        return self._boundary() is not None

    def degree(self) -> int:
        return self._ask(int, "degree")

    def _embeddings(self, start: int, end: int) -> list[FaceEmbedding]:
        kind = variant(FaceEmbedding, f"FaceEmbedding{self.dimension}_{self.subdimension}")
        found = self._ask(list[tuple[int, int, list[int]]], "embeddings", start, end)
        return [
            kind(self._owner._simplex(simplex), self.subdimension, number, images)
            for simplex, number, images in found
        ]

    def embeddings(self) -> list[FaceEmbedding]:
        return self._embeddings(0, self.degree())

    def embedding(self, index: int) -> FaceEmbedding:
        return self._embeddings(checked(index, self.degree(), "embedding"), index + 1)[0]

    def front(self) -> FaceEmbedding:
        return self.embedding(0)

    def back(self) -> FaceEmbedding:
        return self.embedding(self.degree() - 1)

    def __iter__(self) -> Iterator[FaceEmbedding]:
        return iter(self.embeddings())

    @synonyms(lowerdim="subdim", face="index")
    def face(self, subdim: int, index: int) -> Face:
        checked(index, len(simplex_faces(self.subdimension, subdim)), "face")
        return self._owner._face(subdim, self._ask(int, "subface", subdim, index))

    def isValid(self) -> bool:
        return self._ask(bool, "isValidFace")

    def hasBadIdentification(self) -> bool:
        return self._ask(bool, "isSelfIdentified")

    def isLinkOrientable(self) -> bool:
        return self._ask(bool, "isLinkOrientable")

    def buildLink(self) -> Triangulation:
        if self.dimension - self.subdimension < 3:
            raise InvalidArgument("Only a face of codimension three or more has a triangulation as its link.")
        return self._owner._sibling(self._ask(Handle, "faceLink"), self.dimension - self.subdimension - 1)

    def _standing(self) -> str:
        return "invalid" if not self.isValid() else "boundary" if self.isBoundary() else "internal"

    def __str__(self) -> str:
        word = (
            FACE_WORDS[self.subdimension]
            if self.subdimension < len(FACE_WORDS)
            else f"{self.subdimension}-face"
        )
        degree = f", degree {self.degree()}" if self.subdimension < self.dimension - 1 else ""
        return f"{word} {self._index}, {self._standing()}{degree}: {', '.join(map(str, self.embeddings()))}"


class Vertex4(Face):
    def isIdeal(self) -> bool:
        return self._ask(str, "vertexKind") == "ideal"

    def _standing(self) -> str:
        return "ideal" if self.isIdeal() else super()._standing()


class _LinkSurface(TypedDict):
    type: str
    euler: int
    closed: bool


class Vertex3(Vertex4):
    Link = LinkType = VertexLink
    SPHERE, DISC, TORUS, KLEIN_BOTTLE, NON_STANDARD_CUSP, INVALID = VertexLink

    def linkType(self) -> VertexLink:
        return VertexLink[self._ask(_LinkSurface, "vertexLink")["type"].upper().replace("-", "_")]

    link = linkType

    def linkEulerChar(self) -> int:
        return self._ask(_LinkSurface, "vertexLink")["euler"]

    def isLinkClosed(self) -> bool:
        return self._ask(_LinkSurface, "vertexLink")["closed"]

    def isStandard(self) -> bool:
        return self.linkType() < VertexLink.NonStandardCusp

    def _standing(self) -> str:
        cusps = {VertexLink.Torus: "torus cusp", VertexLink.KleinBottle: "Klein bottle cusp"}
        return cusps.get(self.linkType()) or super()._standing()


def _add_faces(dimension: int, subdim: int) -> None:
    base = {(3, 0): Vertex3, (4, 0): Vertex4}.get((dimension, subdim), Face)
    face = add_variant(f"Face{dimension}_{subdim}", base, dimension=dimension, subdimension=subdim)
    embedding = add_variant(f"FaceEmbedding{dimension}_{subdim}", FaceEmbedding)
    if subdim < len(FACE_WORDS):
        variants[f"{FACE_WORDS[subdim]}{dimension}"] = face
        variants[f"{FACE_WORDS[subdim]}Embedding{dimension}"] = embedding


for _dimension in DIMENSIONS:
    for _subdim in range(_dimension):
        _add_faces(_dimension, _subdim)
