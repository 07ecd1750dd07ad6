"""
These packets are also a triangulation, a link or a list. Each reads its content when that is first needed, so
that walking a census stays quick, and a damaged packet troubles only the script that looks inside it.
"""

from base64 import b64encode
from collections.abc import Callable, Sized
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, cast

from .angles import AngleStructures
from .base import DIMENSIONS, add_variant, variant
from .engine import Handle, ask
from .errors import InvalidArgument, InvalidInput, ReginaException
from .link import Diagram, Link
from .packet import Described, Packet, kinds, wrap
from .snappea import SnapPeaTriangulation
from .snapshot import Snapshot
from .surfaces import NormalSurfaces
from .triangulation import Triangulation


class _Held(Packet):
    #: This makes what the packet holds, from the arguments that the packet's class was given.
    _make: Callable[..., object]

    def __init__(self, *arguments: object, **named: object) -> None:
        self._adopt(type(self)._make(*arguments, **named))

    def _adopt(self, source: object) -> None:
        raise NotImplementedError

    def _load(self) -> None:
        raise NotImplementedError

    def packet(self) -> Packet | None:
        return self

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            if name in ("_draft", "_simplices", "_known", "_found", "_source", "_items"):
                self._load()
                return vars(self)[name]
            return super().__getattr__(name)


class _DraftPacket(_Held, Triangulation):
    def _adopt(self, source: object) -> None:
        assert isinstance(source, Triangulation)
        self._attach(ask(Described, "newDraftPacket", source._draft))

    def _load(self) -> None:
        self._hold(ask(Handle, "draftOf", self._packet))

    def _announcing(self) -> AbstractContextManager[None]:
        return self._event("packet", "Changed")


class PacketOfSnapPeaTriangulation(_DraftPacket, SnapPeaTriangulation):
    _type, _type_name, _make = "SnapPea", "SnapPea triangulation", SnapPeaTriangulation


class PacketOfLink(_Held, Link):
    _type, _type_name, _make = "Link", "Link", Link

    def _adopt(self, source: object) -> None:
        assert isinstance(source, Link)
        self._create(ask(Handle, "linkContent", source._diagram))

    @property
    def _diagram(self) -> Diagram:
        return ask(Diagram, "diagramOf", self._packet)

    def _replace(self, diagram: Diagram) -> None:
        self._set_content(ask(Handle, "linkContent", diagram))


class _ListPacket(_Held):
    #: This comes from the list's own class, and takes that class's kind of list.
    _hold: Callable[..., None]

    def _adopt(self, source: object) -> None:
        assert isinstance(source, NormalSurfaces | AngleStructures)
        self._create(ask(Handle, "listContent", source._found["list"], source._source.origin()))
        self._hold(source._found, source._source)

    def _load(self) -> None:
        found, origin = ask(dict[str, Handle], "readList", self._packet), self._related("originOf")
        self._hold(found, Snapshot(found["source"], origin if isinstance(origin, Triangulation) else None))

    def __bool__(self) -> bool:
        """As in Regina, an empty list is false. A damaged one is true, so that a walk of the tree goes on."""
        try:
            return len(cast(Sized, self)) > 0
        except ReginaException:
            return True


class PacketOfNormalSurfaces(_ListPacket, NormalSurfaces):
    _type, _type_name, _make = "NormalSurfaces", "Normal surface list", NormalSurfaces


class PacketOfAngleStructures(_ListPacket, AngleStructures):
    _type, _type_name, _make = "AngleStructures", "Angle structure list", AngleStructures


def make_packet(source: object, label: str = "") -> Packet:
    """Makes a packet that holds a copy of the source."""
    if isinstance(source, SnapPeaTriangulation):
        packet = PacketOfSnapPeaTriangulation(source)
    elif isinstance(source, Triangulation):
        packet = variant(_Held, f"PacketOfTriangulation{source.dimension}")(source)
    elif isinstance(source, Link):
        packet = PacketOfLink(source)
    elif isinstance(source, NormalSurfaces):
        packet = PacketOfNormalSurfaces(source)
    elif isinstance(source, AngleStructures):
        packet = PacketOfAngleStructures(source)
    else:
        raise TypeError(f"No packet holds a {type(source).__name__}.")
    packet.setLabel(label)
    return packet


def open_tree(filename: str) -> Packet:
    try:
        return wrap(ask(Described, "readTree", b64encode(Path(filename).read_bytes()).decode()))
    except InvalidArgument as refusal:
        raise InvalidInput(f"{filename}: {refusal}") from None


kinds.update(
    snappea=PacketOfSnapPeaTriangulation,
    link=PacketOfLink,
    surfaces=PacketOfNormalSurfaces,
    angles=PacketOfAngleStructures,
)
for _dimension in DIMENSIONS:
    _plain = variant(Triangulation, f"Triangulation{_dimension}")
    kinds[f"triangulation{_dimension}"] = add_variant(
        f"PacketOfTriangulation{_dimension}",
        _DraftPacket,
        _plain,
        _type=_plain.__name__,
        _type_name=f"{_dimension}-D triangulation",
        _make=_plain,
    )
