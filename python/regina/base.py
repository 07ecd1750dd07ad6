"""The module's classes share how they print, compare, are copied, and refuse a name that they lack."""

from builtins import str as String
from copy import deepcopy
from typing import TYPE_CHECKING, NoReturn, Self, TypeGuard

from .errors import NotAvailable

if TYPE_CHECKING:
    from .packet import Packet

DIMENSIONS = range(2, 16)

#: This holds every class that is made for one dimension, under its name.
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

    def __eq__(self, other: object) -> bool:
        return is_a(other, Object) and self is other

    __hash__ = object.__hash__

    def __copy__(self) -> Self:
        return deepcopy(self)


class Part(Object):
    """A part has its place in something else, and so cannot be copied alone."""

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"A {type(self).__name__} cannot be copied or pickled apart from what it belongs to.")


class Storable(Object):
    """This is the base of whatever `make_packet` takes."""

    def packet(self) -> Packet | None:
        return None


def is_a[Kind](other: object, kind: type[Kind]) -> TypeGuard[Kind]:
    """Checks the other side of `==`. As in Regina, `group == "Z"` is an error, since False would mislead."""
    if other is not None and not isinstance(other, Object):
        raise TypeError(f"One of Regina's objects cannot be compared with a {type(other).__name__}.")
    return isinstance(other, kind)


def add_variant[Base](name: String, base: type[Base], *others: type, **attributes: object) -> type[Base]:
    variants[name] = _Class(name, (base, *others), {"__module__": "regina", **attributes})
    return variants[name]


def variant[Base](_base: type[Base], name: String) -> type[Base]:
    return variants[name]
