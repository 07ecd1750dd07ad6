"""This file calls the engine. `bridge.ts` is the other end, and `wire.ts` gives the encoding."""

import json
from operator import index
from typing import NoReturn, Self, cast
from warnings import warn

import facetry_bridge

from .errors import FailedPrecondition, InvalidArgument, UnsolvedCase

_dropped: list[int] = []


class Handle:
    """A handle stands for a value that stays in the engine."""

    __slots__ = ("number",)

    def __init__(self, number: int) -> None:
        self.number = number

    def __del__(self) -> None:
        _dropped.append(self.number)

    def __deepcopy__(self, _: object) -> Self:
        """Only drafts ever change in the engine, and a triangulation that is copied clones its own."""
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("This object cannot be pickled. Keep its signature or name, or save it in a packet.")


def _encode(value: object) -> object:
    if isinstance(value, Handle):
        return {"$": value.number}
    raise TypeError(f"An argument cannot be a {type(value).__name__}.")


def _decode(fields: dict[str, int | str]) -> object:
    if "$" in fields:
        return Handle(int(fields["$"]))
    if "#" in fields:
        return float("inf") if fields["#"] == "Infinity" else int(fields["#"])
    return fields


_encoder = json.JSONEncoder(default=_encode, check_circular=False, allow_nan=False)
_decoder = json.JSONDecoder(object_hook=_decode)
_ERRORS: dict[str, type[Exception]] = {
    "input": InvalidArgument,
    "precondition": FailedPrecondition,
    "limit": UnsolvedCase,
}


def decode(text: str) -> object:
    return _decoder.decode(text)


def do(name: str, *parameters: object) -> object:
    dropped = _dropped[:]
    del _dropped[: len(dropped)]
    kind, result = _decoder.decode(facetry_bridge.call(_encoder.encode([name, parameters, dropped])))
    if kind is None:
        return result
    if kind == "cancelled":
        raise KeyboardInterrupt
    if kind == "bug":
        raise RuntimeError(f"Facetry has hit a bug in {name}: {result}")
    raise _ERRORS[kind](result)


def ask[Result](_shape: type[Result], name: str, *parameters: object) -> Result:
    return cast(Result, do(name, *parameters))


def maybe[Result](_shape: type[Result], name: str, *parameters: object) -> Result | None:
    return cast("Result | None", do(name, *parameters))


def operate[Result](shape: type[Result], name: str, subject: object, /, **parameters: object) -> Result:
    """Runs one of the engine's operations, and returns its whole value."""
    return ask(shape, "run", name, subject, parameters)


def computed(call: str, subject: object, name: str) -> object:
    """Returns a property for a script, with a warning if it is unknown, in doubt or blind to a filling."""
    value, *notes = ask(list[object], call, subject, text_of(name))
    for note in notes:
        warn(f"{name}: {note}", stacklevel=3)
    return value


def digits(number: int) -> dict[str, str]:
    """Encodes an integer of any size for the engine."""
    return {"#": str(index(number))}


def checked(place: int, count: int, what: str) -> int:
    if not 0 <= index(place) < count:
        raise IndexError(f"There is no {what} {place}: the count is {count}.")
    return index(place)


def text_of(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"This needs a str, not {type(value).__name__}.")
    return value
