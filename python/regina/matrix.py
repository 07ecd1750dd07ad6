from collections.abc import Iterable
from operator import index

from .arguments import natural, or_copy, refuse_with
from .base import Object, is_a
from .engine import checked
from .errors import InvalidArgument


class MatrixInt(Object):
    """A matrix only holds entries. It is made from a list of rows, or as zeros from its two sizes."""

    @or_copy
    def __init__(self, rows: Iterable[Iterable[int]] | int, columns: int | None = None) -> None:
        if isinstance(rows, int):
            self._columns = natural(rows if columns is None else columns, "A number of columns")
            self._rows = [[0] * self._columns for _ in range(natural(rows, "A number of rows"))]
            return
        refuse_with(rows, columns=columns)
        self._rows = [[index(entry) for entry in row] for row in rows]
        self._columns = len(self._rows[0]) if self._rows else 0
        if any(len(row) != self._columns for row in self._rows):
            raise InvalidArgument("The rows differ in length.")

    def rows(self) -> int:
        return len(self._rows)

    def columns(self) -> int:
        return self._columns

    def entry(self, row: int, column: int) -> int:
        return self._rows[checked(row, self.rows(), "row")][checked(column, self._columns, "column")]

    def set(self, row: int, column: int, value: int) -> None:
        self._rows[checked(row, self.rows(), "row")][checked(column, self._columns, "column")] = index(value)

    def __getitem__(self, row: int) -> list[int]:
        return self._rows[checked(row, self.rows(), "row")]

    def __eq__(self, other: object) -> bool:
        return is_a(other, MatrixInt) and vars(self) == vars(other)

    def __str__(self) -> str:
        return "[" + " ".join(f"[ {' '.join(map(str, row))} ]" for row in self._rows) + "]"


class Matrix2(MatrixInt):
    @or_copy
    def __init__(self, a: int, b: int, c: int, d: int) -> None:
        super().__init__([[a, b], [c, d]])

    def determinant(self) -> int:
        [a, b], [c, d] = self._rows
        return a * d - b * c
