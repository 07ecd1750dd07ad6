"""Local moves have the names of Regina 7.4 and of the versions before."""

from collections.abc import Callable
from operator import index as whole

from .engine import Handle, ask, maybe
from .errors import FailedPrecondition, InvalidArgument
from .face import Face
from .simplex import Simplex
from .triangulation import Triangulation

type Place = Face | Simplex


def _after(source: Triangulation, kind: str, place: Place, choice: int) -> Handle | None:
    if place._owner is not source:
        raise InvalidArgument("The face is in another triangulation.")
    if isinstance(place, Face):
        skeleton, subdim = place._skeleton, place.subdimension
    else:
        skeleton, subdim = source._skeleton().handle, source.dimension
    move = {"kind": kind, "faceDimension": subdim, "face": place.index(), "variant": whole(choice)}
    return maybe(Handle, "afterMove", skeleton, move)


def _make(source: Triangulation, kind: str, place: Place, choice: int, check: bool, perform: bool) -> bool:
    """An illegal move is never made. A script that asks for no check would not notice, so it is told."""
    edited = _after(source, kind, place, choice)
    if edited is None and not check:
        raise FailedPrecondition("This move is not legal here, and cannot be made even without a check.")
    if edited and perform:
        source._change("adopt", edited)
    return edited is not None


def _methods(
    kind: str, takes_choice: bool = False
) -> tuple[Callable[..., bool], Callable[..., bool], Callable[..., Triangulation | None]]:
    """Returns three methods: to make the move, to ask whether it is legal, and to make it on a copy."""

    def make(self: Triangulation, place: Place, check: bool = True, perform: bool = True) -> bool:
        return _make(self, kind, place, 0, check, perform)

    def make_chosen(
        self: Triangulation, place: Place, choice: int, check: bool = True, perform: bool = True
    ) -> bool:
        return _make(self, kind, place, choice, check, perform)

    def has(self: Triangulation, place: Place, choice: int = 0) -> bool:
        return _after(self, kind, place, choice) is not None

    def on_copy(self: Triangulation, place: Place, choice: int = 0) -> Triangulation | None:
        edited = _after(self, kind, place, choice)
        return edited and self._sibling(ask(Handle, "result", edited))

    return make_chosen if takes_choice else make, has, on_copy


class PachnerMoves(Triangulation):
    pachner, hasPachner, withPachner = _methods("pachner")


class LowDimensionalMoves(PachnerMoves):
    move20, has20, with20 = _methods("twoZero")
    twoZeroMove = move20
    shellBoundary, hasShellBoundary, withShellBoundary = _methods("shell")
    collapseEdge, hasCollapseEdge, withCollapseEdge = _methods("collapseEdge")


class OpenBookMoves(LowDimensionalMoves):
    openBook, hasOpenBook, withOpenBook = _methods("openBook")


class ThreeDimensionalMoves(OpenBookMoves):
    closeBook, hasCloseBook, withCloseBook = _methods("closeBook")
    move44, has44, with44 = _methods("fourFour", takes_choice=True)
    move21, has21, with21 = _methods("twoOne", takes_choice=True)
    fourFourMove, twoOneMove = move44, move21
