"""Regina has shorter ways to ask for the faces of low dimension."""

from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING

from .base import Object
from .engine import ask, checked

if TYPE_CHECKING:
    from .face import Face
    from .simplex import Simplex

FACE_WORDS = ("Vertex", "Edge", "Triangle", "Tetrahedron", "Pentachoron")


@cache
def simplex_faces(dimension: int, face_dimension: int) -> list[list[int]]:
    """Lists the vertices of each face of one simplex, by its number there."""
    checked(face_dimension, dimension, "face dimension")
    return ask(list[list[int]], "simplexFaces", dimension, face_dimension)


def by_dimension[Result](general: Callable[..., Result]) -> list[Callable[..., Result]]:
    """Makes a method for each dimension from 0 to 4, which calls `general`, or its override, with it."""

    def method_for(subdim: int) -> Callable[..., Result]:
        def method(self: object, *arguments: object, **named: object) -> Result:
            return getattr(self, general.__name__)(subdim, *arguments, **named)

        return method

    return [method_for(subdim) for subdim in range(len(FACE_WORDS))]


class HasFaces(Object):
    def face(self, subdim: int, index: int) -> Face | Simplex:
        raise NotImplementedError

    vertex, edge, triangle, tetrahedron, pentachoron = by_dimension(face)


class ListsFaces(HasFaces):
    def countFaces(self, subdim: int) -> int:
        raise NotImplementedError

    def faces(self, subdim: int) -> list[Face | Simplex]:
        return [self.face(subdim, index) for index in range(self.countFaces(subdim))]

    vertices, edges, triangles, tetrahedra, pentachora = by_dimension(faces)
    countVertices, countEdges, countTriangles, countTetrahedra, countPentachora = by_dimension(countFaces)
