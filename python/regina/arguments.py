"""Checks on arguments. An argument takes effect or is refused; only a hint may leave the answer as it is."""

from collections.abc import Callable
from copy import deepcopy
from functools import wraps
from operator import index
from typing import Concatenate

from .errors import InvalidArgument


def natural(number: int, what: str) -> int:
    if index(number) < 0:
        raise InvalidArgument(f"{what} cannot be {number}.")
    return index(number)


def hint(name: str, value: object, allowed: range = range(1 << 16)) -> None:
    """Checks a choice of algorithm, of threads or of what to cache, on which no answer depends."""
    if not isinstance(value, int):
        raise TypeError(f"{name} cannot be a {type(value).__name__}.")
    if value not in allowed:
        raise InvalidArgument(f"{name} cannot be {value}.")


def refuse_with(form: object, **others: object) -> None:
    """Refuses the arguments that belong to another form of the call. Those that were left out are None."""
    for name, value in others.items():
        if value is not None:
            raise TypeError(f"{name} cannot be given with a {type(form).__name__}.")


def synonyms[**Given, Result](**names: str) -> Callable[[Callable[Given, Result]], Callable[Given, Result]]:
    """Lets a keyword stand for a parameter of another name, where both Regina's and Facetry's must work."""

    def decorate(function: Callable[Given, Result]) -> Callable[Given, Result]:
        @wraps(function)
        def renaming(*arguments: Given.args, **named: Given.kwargs) -> Result:
            for synonym in named.keys() & names.keys():
                if names[synonym] in named:
                    raise TypeError(f"{synonym} and {names[synonym]} are the same argument.")
                named[names[synonym]] = named.pop(synonym)
            return function(*arguments, **named)

        return renaming

    return decorate


def or_copy[Made, **Given](
    initialise: Callable[Concatenate[Made, Given], None],
) -> Callable[Concatenate[Made, Given], None]:
    """Lets a constructor also take one object of its own class, and copy it."""

    @wraps(initialise)
    def either(made: Made, /, *arguments: Given.args, **named: Given.kwargs) -> None:
        given = list[object](arguments)
        if len(given) == 1 and len(named) == 0 and isinstance(given[0], type(made)):
            vars(made).update(vars(deepcopy(given[0])))
        else:
            initialise(made, *arguments, **named)

    return either
