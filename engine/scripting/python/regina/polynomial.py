"""The values of link polynomials, for reading and comparing."""

from .base import Object, String

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

type Exponents = tuple[int, int]


class Laurent2(Object):
    def __init__(self, coefficients: dict[Exponents, int] | None = None) -> None:
        self._coefficients = coefficients or {}

    def __getitem__(self, exponents: Exponents) -> int:
        return self._coefficients.get(exponents, 0)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Laurent2) and self._coefficients == other._coefficients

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

    def str(self, x: String = "x", y: String = "y") -> String:
        return self._spell((x, y), typeset=False)

    def utf8(self, x: String = "x", y: String = "y") -> String:
        return self._spell((x, y), typeset=True)

    def __str__(self) -> String:
        return self.str()


class Laurent(Laurent2):
    def __getitem__(self, exponents: int | Exponents) -> int:
        return super().__getitem__((exponents, 0) if isinstance(exponents, int) else exponents)

    def minExp(self) -> int:
        return min(self._coefficients, default=(0, 0))[0]

    def maxExp(self) -> int:
        return max(self._coefficients, default=(0, 0))[0]
