"""Regina's shorter ways to ask for the faces of low dimension."""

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
    """The vertices of each face of one simplex, by its number there."""
    checked(face_dimension, dimension, "face dimension")
    return ask(list[list[int]], "simplexFaces", dimension, face_dimension)


class HasFaces(Object):
    def face(self, subdim: int, index: int) -> Face | Simplex:
        raise NotImplementedError

    def vertex(self, index: int) -> Face | Simplex:
        return self.face(0, index)

    def edge(self, index: int) -> Face | Simplex:
        return self.face(1, index)

    def triangle(self, index: int) -> Face | Simplex:
        return self.face(2, index)

    def tetrahedron(self, index: int) -> Face | Simplex:
        return self.face(3, index)

    def pentachoron(self, index: int) -> Face | Simplex:
        return self.face(4, index)


class ListsFaces(HasFaces):
    def countFaces(self, subdim: int) -> int:
        raise NotImplementedError

    def faces(self, subdim: int) -> list[Face | Simplex]:
        return [self.face(subdim, index) for index in range(self.countFaces(subdim))]

    def vertices(self) -> list[Face | Simplex]:
        return self.faces(0)

    def edges(self) -> list[Face | Simplex]:
        return self.faces(1)

    def triangles(self) -> list[Face | Simplex]:
        return self.faces(2)

    def tetrahedra(self) -> list[Face | Simplex]:
        return self.faces(3)

    def pentachora(self) -> list[Face | Simplex]:
        return self.faces(4)

    def countVertices(self) -> int:
        return self.countFaces(0)

    def countEdges(self) -> int:
        return self.countFaces(1)

    def countTriangles(self) -> int:
        return self.countFaces(2)

    def countTetrahedra(self) -> int:
        return self.countFaces(3)

    def countPentachora(self) -> int:
        return self.countFaces(4)
