from math import gcd
from operator import index as whole
from pathlib import Path
from random import randrange
from typing import TYPE_CHECKING, NoReturn, TypedDict

from .abelian_group import AbelianGroup, Summands
from .arguments import hint
from .base import Part, is_a, variant, variants
from .engine import Handle, ask, checked, do, operate
from .enums import SolutionType
from .errors import FailedPrecondition, SnapPeaIsNull, UnsolvedCase
from .face import Face
from .link import Link
from .low_dimensions import ThreeManifold
from .matrix import MatrixInt
from .triangulation import Triangulation

Triangulation3 = ThreeManifold if TYPE_CHECKING else variant(ThreeManifold, "Triangulation3")


class _Solution(TypedDict):
    type: str
    shapes: list[dict[str, float]]
    volume: float
    precision: int


class Cusp(Part):
    """A cusp shows the filling that its triangulation has now."""

    def __init__(self, owner: SnapPeaTriangulation, index: int) -> None:
        self._owner, self._index = owner, index

    def _data(self) -> tuple[int, float, float]:
        return self._owner._cusps()[self._index]

    def vertex(self) -> Face:
        return self._owner._face(0, self._data()[0])

    def complete(self) -> bool:
        return not any(self._data()[1:])

    def m(self) -> float:
        return self._data()[1]

    def l(self) -> float:  # noqa: E743
        return self._data()[2]

    def __eq__(self, other: object) -> bool:
        return is_a(other, Cusp) and self._data() == other._data()

    def __str__(self) -> str:
        kind = "Complete" if self.complete() else f"({self.m()},{self.l()})-filled"
        return f"{kind} cusp at vertex {self.vertex().index()}"


class SnapPeaTriangulation(Triangulation3):
    """As in SnapPea, the volume and shapes are those of the solution on this very triangulation."""

    Solution = SolutionType = SolutionType
    not_attempted, geometric_solution, nongeometric_solution, flat_solution = list(SolutionType)[:4]
    degenerate_solution, other_solution, no_solution = list(SolutionType)[4:]

    def __init__(self, source: Triangulation | Link | str | None = None, ignored: bool = False) -> None:
        """
        Takes a triangulation, a link, a SnapPea file or its name, or a decorated signature.
        Regina has no use for `ignored`.
        """
        hint("ignored", ignored, range(2))
        if isinstance(source, Link):
            self._hold(ask(Handle, "snapPeaComplement", source._diagram))
        elif isinstance(source, str) and "\n" not in source and ask(bool, "isDecoratedSignature", source):
            self._hold(ask(Handle, "readDecoratedSignature", source))
        elif isinstance(source, str):
            self._hold(ask(Handle, "readSnapPea", source if "\n" in source else Path(source).read_text()))
        else:
            self._hold(
                ask(Handle, "asSnapPea", self._alike(Triangulation3() if source is None else source)._draft)
            )

    def _changing(self) -> NoReturn:
        raise FailedPrecondition(
            "A SnapPea triangulation cannot be edited. Edit a copy, Triangulation3(this)."
        )

    def _sound(self) -> Handle:
        if self.isNull():
            raise SnapPeaIsNull(
                "This is a null SnapPea triangulation: one needs a valid, connected, cusped source."
            )
        return self._draft

    def isNull(self) -> bool:
        return self.isEmpty()

    def name(self) -> str:
        return "" if self.isNull() else ask(str, "snapPeaName", self._draft)

    def _solution(self) -> _Solution:
        return operate(_Solution, "gluingSolution", self._sound())

    def solutionType(self) -> int:
        if self.isNull():
            return self.not_attempted
        kind = self._solution()["type"]
        return self.no_solution if kind == "none" else self.Solution[kind.capitalize()]

    def volume(self) -> float:
        return self.volumeWithPrecision()[0]

    def volumeWithPrecision(self) -> tuple[float, int]:
        solution = self._solution()
        if solution["type"] == "none":
            raise UnsolvedCase('No solution was found on this triangulation. compute("volume") tries others.')
        return float(solution["volume"]), solution["precision"]

    def volumeZero(self) -> bool:
        volume, precision = self.volumeWithPrecision()
        return precision >= 6 and abs(volume) < 1e-7

    def shape(self, tetrahedron: int) -> complex:
        shape = self._solution()["shapes"][checked(tetrahedron, self.size(), "tetrahedron")]
        return complex(shape["re"], shape["im"])

    def minImaginaryShape(self) -> float:
        return float(min(shape["im"] for shape in self._solution()["shapes"]))

    def gluingEquations(self) -> MatrixInt:
        """A filled cusp has one row, for the curve that is filled, in place of its two."""
        rows = operate(list[list[int]], "gluingEquations", self._sound())
        edges = self.countEdges()
        equations = rows[:edges]
        for cusp, meridian, longitude in zip(self.cusps(), rows[edges::2], rows[edges + 1 :: 2], strict=True):
            _, m, n = cusp._data()
            if m % 1 or n % 1:
                raise UnsolvedCase("A filling that is not a pair of integers has no equation in integers.")
            filled = [int(m) * first + int(n) * second for first, second in zip(meridian, longitude)]
            equations += [filled] if m or n else [meridian, longitude]
        return MatrixInt(equations)

    def slopeEquations(self) -> MatrixInt:
        return MatrixInt(operate(list[list[int]], "slopeEquations", self._sound()))

    def _cusps(self) -> list[tuple[int, float, float]]:
        return [] if self.isNull() else ask(list[tuple[int, float, float]], "cusps", self._draft)

    def cusps(self) -> list[Cusp]:
        return [Cusp(self, index) for index in range(len(self._cusps()))]

    def cusp(self, whichCusp: int = 0) -> Cusp:
        return self.cusps()[checked(whichCusp, self.countCusps(), "cusp")]

    def countCusps(self) -> int:
        return len(self.cusps())

    def countCompleteCusps(self) -> int:
        return sum(cusp.complete() for cusp in self.cusps())

    def countFilledCusps(self) -> int:
        return self.countCusps() - self.countCompleteCusps()

    def fill(self, m: int, l: int, whichCusp: int = 0) -> bool:  # noqa: E741
        cusp = checked(whichCusp, len(ask(list[object], "cusps", self._sound())), "cusp")
        is_klein_bottle = not self.cusp(cusp).vertex().isLinkOrientable()
        if gcd(m, l) > 1 or (is_klein_bottle and l != 0):
            return False
        with self._announcing():
            do("fill", self._draft, cusp, [whole(m), whole(l)])
        return True

    def unfill(self, whichCusp: int = 0) -> None:
        self.fill(0, 0, whichCusp)

    def homologyFilled(self) -> AbelianGroup:
        return AbelianGroup._of(operate(Summands, "filledHomology", self._sound()))

    def canonise(self) -> Triangulation:
        """As in Regina, this gives the canonical triangulation of the unfilled manifold."""
        copy = self._sibling(ask(Handle, "copy", self._sound()))
        if copy._compute(object, "isometrySig") is None:
            raise UnsolvedCase("No canonical cells were found. The manifold may not be hyperbolic.")
        copy._edit("canonise")
        return copy

    canonize = canonise

    def randomise(self) -> None:
        with self._announcing():
            self._follow("assign", ask(Handle, "randomised", self._sound(), randrange(1 << 30)))

    randomize = randomise

    def __eq__(self, other: object) -> bool:
        have_other_cusps = isinstance(other, SnapPeaTriangulation) and self._cusps() != other._cusps()
        return super().__eq__(other) and not have_other_cusps

    def __str__(self) -> str:
        if self.isNull():
            return "Null SnapPea triangulation"
        cusps = (
            f"vertex {cusp.vertex().index()}" + ("" if cusp.complete() else f": ({cusp.m()}, {cusp.l()})")
            for cusp in self.cusps()
        )
        return f"{super().__str__()}, cusps: [ {', '.join(cusps)} ]"


variants["SnapPeaTriangulation"] = SnapPeaTriangulation
