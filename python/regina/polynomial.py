"""Link polynomials can be read and compared, but have no arithmetic."""

from operator import index
from typing import cast

from .arguments import or_copy, refuse_with, synonyms
from .base import Object, String, is_a
from .errors import NotAvailable

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

type Exponents = tuple[int, int]


class Laurent2(Object):
    @or_copy
    def __init__(self, coefficients: dict[Exponents, int] | None = None) -> None:
        if not isinstance(cast(object, coefficients), dict | None):
            raise NotAvailable(f"{type(self).__name__}({type(coefficients).__name__})")
        self._coefficients = dict(coefficients or {})

    def __getitem__(self, exponents: Exponents) -> int:
        x, y = exponents
        return self._coefficients.get((index(x), index(y)), 0)

    def __eq__(self, other: object) -> bool:
        return (
            is_a(other, Laurent2) and type(other) is type(self) and self._coefficients == other._coefficients
        )

    def isZero(self) -> bool:
        return not self._coefficients

    def invertX(self) -> None:
        self._coefficients = {(-x, y): coefficient for (x, y), coefficient in self._coefficients.items()}

    def _spell(self, names: tuple[String, String], typeset: bool) -> String:
        def power(name: String, exponent: int) -> String:
            if exponent == 1:
                return name
            return name + (String(exponent).translate(_SUPERSCRIPTS) if typeset else f"^{exponent}")

        minus = "−" if typeset else "-"
        text = ""
        for exponents, coefficient in sorted(self._coefficients.items(), reverse=True):
            factors = [power(name, exponent) for name, exponent in zip(names, exponents) if exponent]
            if abs(coefficient) != 1 or not factors:
                factors.insert(0, String(abs(coefficient)))
            signs = (" + ", f" {minus} ") if text else ("", minus)
            text += signs[coefficient < 0] + " ".join(factors)
        return text or "0"

    def _names(self, x: String | None, y: String | None) -> tuple[String, String]:
        return x or "x", y or "y"

    @synonyms(y="varY")
    def str(self, x: String | None = None, varY: String | None = None) -> String:
        return self._spell(self._names(x, varY), typeset=False)

    @synonyms(y="varY")
    def utf8(self, x: String | None = None, varY: String | None = None) -> String:
        return self._spell(self._names(x, varY), typeset=True)

    def __str__(self) -> String:
        return self.str()


class Laurent(Laurent2):
    def __getitem__(self, exponents: int | Exponents) -> int:
        return super().__getitem__((exponents, 0) if isinstance(exponents, int) else exponents)

    def _names(self, x: String | None, y: String | None) -> tuple[String, String]:
        refuse_with(self, varY=y)
        return super()._names(x, None)

    def minExp(self) -> int:
        return min(self._coefficients, default=(0, 0))[0]

    def maxExp(self) -> int:
        return max(self._coefficients, default=(0, 0))[0]
