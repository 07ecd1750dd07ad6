"""What all of the module's classes share: how they print, and how they refuse a name that they lack."""

from builtins import str as String
from typing import TYPE_CHECKING

from .errors import NotAvailable

DIMENSIONS = range(2, 16)

#: Every class that is made for one dimension, by its name.
variants: dict[String, type] = {}


def _refuse(owner: type, name: String) -> AttributeError:
    return AttributeError(name) if name.startswith("_") else NotAvailable(f"{owner.__name__}.{name}")


class _Class(type):
    if not TYPE_CHECKING:

        def __getattr__(cls, name: String) -> object:
            raise _refuse(cls, name)


class Object(metaclass=_Class):
    if not TYPE_CHECKING:

        def __getattr__(self, name: String) -> object:
            raise _refuse(type(self), name)

    def __repr__(self) -> String:
        return f"<regina.{type(self).__name__}: {self}>"

    def __str__(self) -> String:
        return type(self).__name__

    def str(self) -> String:
        return String(self)


def add_variant[Base](name: String, base: type[Base], *others: type, **attributes: object) -> type[Base]:
    variants[name] = _Class(name, (base, *others), {"__module__": "regina", **attributes})
    return variants[name]


def variant[Base](_base: type[Base], name: String) -> type[Base]:
    return variants[name]
