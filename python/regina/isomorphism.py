from operator import index
from random import sample
from typing import TYPE_CHECKING, ClassVar, Self, TypedDict

from .arguments import natural, or_copy
from .base import DIMENSIONS, Object, add_variant, is_a, variant
from .engine import Handle, ask, checked
from .errors import InvalidArgument
from .permutation import Perm, perm

if TYPE_CHECKING:
    from .triangulation import Triangulation


class Relabelling(TypedDict):
    simplices: list[int]
    vertices: list[list[int]]


class Isomorphism(Object):
    dimension: ClassVar[int]

    @or_copy
    def __init__(self, size: int) -> None:
        self._simplices = list(range(natural(size, "A size")))
        self._vertices = [perm(range(self.dimension + 1))] * size

    @classmethod
    def identity(cls, size: int) -> Self:
        return cls(size)

    @classmethod
    def random(cls, size: int, even: bool = False) -> Self:
        isomorphism = cls(size)
        isomorphism._simplices = sample(range(size), size)
        isomorphism._vertices = [vertices.rand(even) for vertices in isomorphism._vertices]
        return isomorphism

    def size(self) -> int:
        return len(self._simplices)

    def simpImage(self, simplex: int) -> int:
        return self._simplices[checked(simplex, self.size(), "simplex")]

    def facetPerm(self, simplex: int) -> Perm:
        return self._vertices[checked(simplex, self.size(), "simplex")]

    def setSimpImage(self, simplex: int, image: int) -> None:
        self._simplices[checked(simplex, self.size(), "simplex")] = index(image)

    def setFacetPerm(self, simplex: int, vertices: Perm) -> None:
        if vertices.degree != self.dimension + 1:
            raise TypeError(f"This needs a Perm{self.dimension + 1}.")
        self._vertices[checked(simplex, self.size(), "simplex")] = vertices

    tetImage, facePerm = simpImage, facetPerm

    def isIdentity(self) -> bool:
        return self == type(self)(self.size())

    def _check_bijection(self, size: int) -> None:
        if sorted(self._simplices) != list(range(size)):
            raise InvalidArgument(f"The isomorphism does not permute {size} simplices.")

    def inverse(self) -> Self:
        self._check_bijection(self.size())
        result = type(self)(self.size())
        for simplex, image in enumerate(self._simplices):
            result._simplices[image] = simplex
            result._vertices[image] = self._vertices[simplex].inverse()
        return result

    def __mul__(self, inner: Self) -> Self:
        result = type(self)(0)
        result._simplices = [self.simpImage(image) for image in inner._simplices]
        result._vertices = [
            self.facetPerm(image) * vertices for image, vertices in zip(inner._simplices, inner._vertices)
        ]
        return result

    def __call__(self, source: Triangulation) -> Triangulation:
        if source.dimension != self.dimension:
            raise TypeError(f"This needs a Triangulation{self.dimension}.")
        self._check_bijection(source.size())
        relabelling = {
            "simplices": self._simplices,
            "vertices": [vertices._images for vertices in self._vertices],
        }
        return source._sibling(ask(Handle, "relabel", source._draft, relabelling))

    apply = __call__

    def __eq__(self, other: object) -> bool:
        return is_a(other, Isomorphism) and (self._simplices, self._vertices) == (
            other._simplices,
            other._vertices,
        )

    def __str__(self) -> str:
        return ", ".join(
            f"{at} -> {image} ({self._vertices[at]})" for at, image in enumerate(self._simplices)
        )


def isomorphism(dimension: int, relabelling: Relabelling) -> Isomorphism:
    result = variant(Isomorphism, f"Isomorphism{dimension}")(0)
    result._simplices = relabelling["simplices"]
    result._vertices = [perm(images) for images in relabelling["vertices"]]
    return result


for _dimension in DIMENSIONS:
    add_variant(f"Isomorphism{_dimension}", Isomorphism, dimension=_dimension)
