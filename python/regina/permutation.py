from collections.abc import Iterator, Sequence
from math import factorial, lcm
from operator import index
from random import sample
from typing import ClassVar, Self

from .base import DIMENSIONS, Object, add_variant, is_a, variant
from .engine import checked
from .errors import InvalidArgument

_DIGITS = "0123456789abcdef"


def spell(images: Sequence[int]) -> str:
    return "".join(_DIGITS[image] for image in images)


class Perm(Object):
    nPerms: ClassVar[int]
    degree: ClassVar[int]
    _images: tuple[int, ...]

    def __init__(self, *given: int | Sequence[int] | Perm) -> None:
        """Takes two points to exchange, the images, a list of them, or each point followed by its image."""
        first = given[0] if len(given) == 1 else None
        if isinstance(first, Perm):
            given = first._images
        elif isinstance(first, Sequence):
            given = tuple(first)
        numbers = [index(number) for number in given if isinstance(number, int)]
        images = self._images_from(numbers, is_list=first is not None)
        if len(numbers) != len(given) or sorted(images) != list(range(self.degree)):
            raise InvalidArgument(f"{list(given)} does not give a permutation of 0 to {self.degree - 1}.")
        self._images = tuple(images)

    def _images_from(self, numbers: list[int], is_list: bool) -> list[int]:
        points = range(self.degree)
        if is_list:
            return numbers
        if not numbers:
            return list(points)
        if len(numbers) == 2 and all(number in points for number in numbers):
            exchanged = dict(zip(numbers, reversed(numbers)))
            return [exchanged.get(point, point) for point in points]
        if len(numbers) == 2 * self.degree:
            mapping = dict(zip(numbers[::2], numbers[1::2]))
            return [mapping.get(point, -1) for point in points]
        return numbers

    @classmethod
    def _of(cls, images: Sequence[int]) -> Self:
        permutation = cls.__new__(cls)
        permutation._images = tuple(images)
        return permutation

    @classmethod
    def rot(cls, step: int) -> Self:
        return cls._of([(point + step) % cls.degree for point in range(cls.degree)])

    @classmethod
    def rand(cls, even: bool = False) -> Self:
        permutation = cls._of(sample(range(cls.degree), cls.degree))
        return permutation * cls(0, 1) if even and permutation.sign() < 0 else permutation

    @classmethod
    def extend(cls, smaller: Perm) -> Self:
        return cls([*smaller._images, *range(smaller.degree, cls.degree)])

    @classmethod
    def contract(cls, larger: Perm) -> Self:
        return cls(larger._images[: cls.degree])

    def __getitem__(self, point: int) -> int:
        return self._images[checked(point, self.degree, "point")]

    def __mul__(self, inner: Self) -> Self:
        if type(inner) is not type(self):
            return NotImplemented
        return self._of([self._images[image] for image in inner._images])

    def __eq__(self, other: object) -> bool:
        return is_a(other, Perm) and self._images == other._images

    def __hash__(self) -> int:
        return hash(self._images)

    def __lt__(self, other: Self) -> bool:
        return self.SnIndex() < other.SnIndex()

    def __str__(self) -> str:
        return spell(self._images)

    def pre(self, image: int) -> int:
        return self._images.index(checked(image, self.degree, "point"))

    def inverse(self) -> Self:
        return self._of([self.pre(point) for point in range(self.degree)])

    def conjugate(self, by: Self) -> Self:
        return by * self * by.inverse()

    def reverse(self) -> Self:
        return self._of(self._images[::-1])

    def _cycle(self, start: int) -> list[int]:
        cycle = [start]
        while self._images[cycle[-1]] != start:
            cycle.append(self._images[cycle[-1]])
        return cycle

    def pow(self, exponent: int) -> Self:
        return self._of([cycle[exponent % len(cycle)] for cycle in map(self._cycle, range(self.degree))])

    def order(self) -> int:
        return lcm(*(len(self._cycle(point)) for point in range(self.degree)))

    def _inversions(self) -> list[int]:
        return [sum(later < image for later in self._images[at:]) for at, image in enumerate(self._images)]

    def sign(self) -> int:
        return -1 if sum(self._inversions()) % 2 else 1

    def isIdentity(self) -> bool:
        return self._images == tuple(range(self.degree))

    def compareWith(self, other: Self) -> int:
        return (self._images > other._images) - (self._images < other._images)

    def orderedSnIndex(self) -> int:
        return sum(count * factorial(self.degree - 1 - at) for at, count in enumerate(self._inversions()))

    def SnIndex(self) -> int:
        """Returns the place in lexicographic order, but with the even one of each pair first."""
        return (self.orderedSnIndex() & ~1) | (self.sign() < 0)

    def trunc(self, length: int) -> str:
        return spell(self._images[: checked(length, self.degree + 1, "length")])


class _AllPermutations(Object):
    def __init__(self, group: type[Perm], alternating: bool) -> None:
        self._group = group
        self._alternating = alternating

    def __len__(self) -> int:
        return self._group.nPerms

    def __iter__(self) -> Iterator[Perm]:
        return (self[place] for place in range(self._group.nPerms))

    def __getitem__(self, place: int) -> Perm:
        rest = checked(place, self._group.nPerms, "permutation")
        unused = list(range(self._group.degree))
        images: list[int] = []
        while unused:
            chosen, rest = divmod(rest, factorial(len(unused) - 1))
            images.append(unused.pop(chosen))
        if self._alternating and self._group._of(images).SnIndex() != place:
            images[-2:] = images[:-3:-1]
        return self._group._of(images)


def perm(images: Sequence[int]) -> Perm:
    return variant(Perm, f"Perm{len(images)}")._of(images)


def _add_group(degree: int) -> None:
    group = add_variant(f"Perm{degree}", Perm, degree=degree, nPerms=factorial(degree))
    for name in ("Sn", f"S{degree}"):
        setattr(group, name, _AllPermutations(group, alternating=True))
        setattr(group, f"ordered{name}", _AllPermutations(group, alternating=False))
        setattr(group, f"{name}Index", Perm.SnIndex)
        setattr(group, f"ordered{name}Index", Perm.orderedSnIndex)


for _degree in range(2, DIMENSIONS.stop + 1):
    _add_group(_degree)
