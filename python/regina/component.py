"""Connected components and boundary components."""

from typing import TYPE_CHECKING

from .base import DIMENSIONS, Part, add_variant
from .engine import Handle, ask, checked, do
from .errors import InvalidArgument
from .face_names import ListsFaces

if TYPE_CHECKING:
    from .face import Face
    from .simplex import Simplex
    from .triangulation import Triangulation


class _Part(ListsFaces, Part):
    def __init__(self, owner: Triangulation, skeleton: Handle, index: int) -> None:
        self._owner, self._skeleton, self._index = owner, skeleton, index
        self._found: dict[int, list[int]] = {}

    def _ask[Result](self, shape: type[Result], name: str, *parameters: object) -> Result:
        return ask(shape, name, self._skeleton, self._index, *parameters)

    def _find_faces(self, subdim: int) -> list[int]:
        raise NotImplementedError

    def _faces(self, subdim: int) -> list[int]:
        do("checkCurrent", self._skeleton)
        if subdim not in self._found:
            self._found[subdim] = self._find_faces(subdim)
        return self._found[subdim]

    def index(self) -> int:
        return self._index

    def triangulation(self) -> Triangulation:
        return self._owner

    def countFaces(self, subdim: int) -> int:
        return len(self._faces(subdim))

    def face(self, subdim: int, index: int) -> Face | Simplex:
        return self._owner.face(subdim, self._faces(subdim)[checked(index, self.countFaces(subdim), "face")])

    def _all(self, subdim: int) -> list[Face]:
        return [self._owner._face(subdim, index) for index in self._faces(subdim)]


class Component(_Part):
    def _find_faces(self, subdim: int) -> list[int]:
        if subdim == self._owner.dimension:
            return self._ask(list[int], "componentSimplices")
        return self._ask(list[int], "componentFaces", subdim)

    def size(self) -> int:
        return self.countFaces(self._owner.dimension)

    def simplex(self, index: int) -> Face | Simplex:
        return self.face(self._owner.dimension, index)

    def simplices(self) -> list[Face | Simplex]:
        return self.faces(self._owner.dimension)

    def isOrientable(self) -> bool:
        return self._ask(bool, "isComponentOrientable")

    def isValid(self) -> bool:
        return all(face.isValid() for subdim in range(self._owner.dimension) for face in self._all(subdim))

    def boundaryComponents(self) -> list[BoundaryComponent]:
        return [boundary for boundary in self._owner.boundaryComponents() if boundary.component() == self]

    def boundaryComponent(self, index: int) -> BoundaryComponent:
        return self.boundaryComponents()[checked(index, self.countBoundaryComponents(), "boundary component")]

    def countBoundaryComponents(self) -> int:
        return len(self.boundaryComponents())

    def countBoundaryFacets(self) -> int:
        return sum(boundary.size() for boundary in self.boundaryComponents())

    def hasBoundaryFacets(self) -> bool:
        return self.countBoundaryFacets() > 0

    def isClosed(self) -> bool:
        return not self.boundaryComponents()

    def isIdeal(self) -> bool:
        return any(boundary.isIdeal() for boundary in self.boundaryComponents())

    def __str__(self) -> str:
        count = ask(str, "countedSimplices", self._owner.dimension, self.size())
        simplices = " ".join(map(str, self._faces(self._owner.dimension)))
        return f"Component with {count}: {'entire triangulation' if self._owner.isConnected() else simplices}"


class BoundaryComponent(_Part):
    def _find_faces(self, subdim: int) -> list[int]:
        return self._ask(list[int], "boundaryFaces", subdim)

    def size(self) -> int:
        return self.countFaces(self._owner.dimension - 1)

    def facet(self, index: int) -> Face | Simplex:
        return self.face(self._owner.dimension - 1, index)

    def facets(self) -> list[Face | Simplex]:
        return self.faces(self._owner.dimension - 1)

    def countRidges(self) -> int:
        return self.countFaces(self._owner.dimension - 2)

    def component(self) -> Component:
        return self._owner._face(0, self._faces(0)[0]).component()

    def isReal(self) -> bool:
        return self._ask(str, "boundaryKind") == "real"

    def isIdeal(self) -> bool:
        return self._ask(str, "boundaryKind") == "ideal"

    def isInvalidVertex(self) -> bool:
        return self._ask(str, "boundaryKind") == "invalid"

    def build(self) -> Triangulation:
        if self._owner.dimension == 2:
            raise InvalidArgument("The boundary of a surface is a circle, which is no triangulation.")
        return self._owner._sibling(self._ask(Handle, "buildBoundary"), self._owner.dimension - 1)

    def isOrientable(self) -> bool:
        return self._owner.dimension == 2 or self.build().isOrientable()

    def eulerChar(self) -> int:
        if not self.isReal():
            return self.build().eulerCharTri()
        return sum((-1) ** subdim * self.countFaces(subdim) for subdim in range(self._owner.dimension))

    def __str__(self) -> str:
        if self.isReal():
            kind, places = "finite", [facet.front() for facet in self._all(self._owner.dimension - 1)]
        else:
            [vertex] = self._all(0)
            kind, places = f"{self._ask(str, 'boundaryKind')} at vertex {vertex.index()}", vertex.embeddings()
        return f"Boundary component {self._index}, {kind}: {', '.join(map(str, places))}"


for _dimension in DIMENSIONS:
    add_variant(f"Component{_dimension}", Component)
    add_variant(f"BoundaryComponent{_dimension}", BoundaryComponent)
