from collections.abc import Iterator

from .base import Storable, variant
from .engine import Handle, ask
from .triangulation import Triangulation, triangulation


class Snapshot:
    """
    A snapshot keeps the triangulation that a surface or an angle structure lies in. As in Regina, that is the
    very one that it was found in until that one changes, and from then on a copy of it as it was.
    """

    def __init__(self, frozen: Handle, original: Triangulation | None) -> None:
        self._frozen, self._shown = frozen, original

    @staticmethod
    def of(source: object) -> Snapshot:
        if not isinstance(source, Triangulation) or source.dimension != 3:
            raise TypeError(f"This needs a Triangulation3, not {type(source).__name__}.")
        return Snapshot(ask(Handle, "clone", source._draft), source)

    def triangulation(self) -> Triangulation:
        if self._shown is None or not ask(bool, "holdSameValue", self._shown._draft, self._frozen):
            draft = ask(Handle, "clone", self._frozen)
            if ask(object, "snapPeaName", draft) is None:
                self._shown = triangulation(3, draft)
            else:
                self._shown = variant(Triangulation, "SnapPeaTriangulation")._of(draft)
        return self._shown

    def origin(self) -> Handle | None:
        """Returns the packet that still holds the triangulation, if there is one."""
        packet = self.triangulation().packet()
        return None if packet is None else packet._packet

    def __getstate__(self) -> dict[str, object]:
        return {"_frozen": self._frozen, "_shown": None}


class Listing[Item](Storable):
    """This is the base of the lists of normal surfaces and of angle structures."""

    _source: Snapshot
    _items: list[Item]

    def triangulation(self) -> Triangulation:
        return self._source.triangulation()

    def size(self) -> int:
        return len(self._items)

    __len__ = size

    def __iter__(self) -> Iterator[Item]:
        return iter(self._items)
