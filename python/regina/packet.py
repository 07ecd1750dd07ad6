"""The packet tree lives in the engine. There is one Python object for each packet that a script holds."""

from base64 import b64decode
from collections.abc import Callable, Generator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import ClassVar
from weakref import WeakValueDictionary

from .arguments import natural
from .base import Part
from .engine import Handle, ask, do, maybe, text_of
from .enums import PacketType
from .errors import FailedPrecondition, InvalidArgument
from .listener import PacketListener, listeners

#: The engine describes a packet by a key, the type of its content, a dimension or 0, and a handle.
Described = tuple[int, str, int, Handle]

#: A packet's content is sent as plain data, or else as a handle.
type Content = Handle | dict[str, str]

_wrappers = WeakValueDictionary[int, "Packet"]()

#: Each class is under the engine's type of content, with the dimension after it for a triangulation.
kinds: dict[str, type[Packet]] = {}


def wrap(described: Described) -> Packet:
    key, content, dimension, _ = described
    packet = _wrappers.get(key)
    if packet is None:
        kind = kinds.get(f"{content}{dimension}") or kinds.get(content, Packet)
        packet = kind.__new__(kind)
        packet._attach(described)
    return packet


class Packet(Part):
    _type: ClassVar[str] = "Unknown"
    _type_name: ClassVar[str] = "Unknown packet"

    def _attach(self, described: Described) -> None:
        self._key, _, _, self._packet = described
        _wrappers[self._key] = self

    def _create(self, content: Content) -> None:
        self._attach(ask(Described, "newPacket", content))

    def _related(self, name: str, *parameters: object) -> Packet | None:
        described = maybe(Described, name, self._packet, *parameters)
        return described and wrap(described)

    def _several(self, name: str) -> list[Packet]:
        return [wrap(described) for described in ask(list[Described], name, self._packet)]

    def type(self) -> int:
        return PacketType[self._type]

    def typeName(self) -> str:
        return self._type_name

    def samePacket(self, other: Packet | None) -> bool:
        return self is other

    # Listeners

    def _listeners(self) -> list[PacketListener]:
        return listeners[self._key][1] if self._key in listeners else []

    def isListening(self, listener: PacketListener) -> bool:
        return listener in self._listeners()

    def listen(self, listener: PacketListener) -> bool:
        if self.isListening(listener):
            return False
        listeners.setdefault(self._key, (self, []))[1].append(listener)
        return True

    def unlisten(self, listener: PacketListener) -> bool:
        if not self.isListening(listener):
            return False
        self._listeners().remove(listener)
        return True

    def _tell(self, event: str, *others: Packet) -> None:
        for listener in list(self._listeners()):
            hear: Callable[..., None] | None = getattr(listener, event, None)
            if hear:
                hear(self, *others)

    @contextmanager
    def _event(self, subject: str, verb: str, *others: Packet) -> Generator[None]:
        self._tell(f"{subject}ToBe{verb}", *others)
        yield
        self._tell(f"{subject}{'Were' if subject == 'children' else 'Was'}{verb}", *others)

    @contextmanager
    def _renaming(self) -> Generator[None]:
        parent = self.parent() if listeners else None
        with (
            ExitStack() if parent is None else parent._event("child", "Renamed", self),
            self._event("packet", "Renamed"),
        ):
            yield

    def _set_content(self, content: Content) -> None:
        with self._event("packet", "Changed"):
            do("setContent", self._packet, content)

    # Labels and tags

    def label(self) -> str:
        return ask(str, "label", self._packet)

    def setLabel(self, label: str) -> None:
        with self._renaming():
            do("setLabel", self._packet, text_of(label))

    def humanLabel(self) -> str:
        return self.label() or "(no label)"

    def fullName(self) -> str:
        return f"{self.humanLabel()} ({self.typeName()})"

    def adornedLabel(self, adornment: str) -> str:
        return ask(str, "adornedLabel", self.label(), text_of(adornment))

    def tags(self) -> set[str]:
        return set(ask(list[str], "tags", self._packet))

    def _retag(self, tags: set[str]) -> bool:
        if tags == self.tags():
            return False
        with self._renaming():
            do("setTags", self._packet, list(tags))
        return True

    def hasTag(self, tag: str) -> bool:
        return tag in self.tags()

    def hasTags(self) -> bool:
        return bool(self.tags())

    def addTag(self, tag: str) -> bool:
        return self._retag(self.tags() | {text_of(tag)})

    def removeTag(self, tag: str) -> bool:
        return self._retag(self.tags() - {tag})

    def removeAllTags(self) -> None:
        self._retag(set())

    # Finding

    def parent(self) -> Packet | None:
        return self._related("parent")

    def hasParent(self) -> bool:
        return self.parent() is not None

    def _ancestors(self) -> list[Packet]:
        """Lists the packets from this one up to the root."""
        line: list[Packet] = [self]
        while (parent := line[-1].parent()) is not None:
            line.append(parent)
        return line

    def root(self) -> Packet:
        return self._ancestors()[-1]

    def firstChild(self) -> Packet | None:
        return self._related("child", 0)

    def lastChild(self) -> Packet | None:
        return self._related("child", -1)

    def nextSibling(self) -> Packet | None:
        return self._related("sibling", 1)

    def prevSibling(self) -> Packet | None:
        return self._related("sibling", -1)

    def children(self) -> list[Packet]:
        return self._several("children")

    def subtree(self) -> list[Packet]:
        return self._several("subtree")

    def descendants(self) -> list[Packet]:
        return self.subtree()[1:]

    def countChildren(self) -> int:
        return ask(int, "countChildren", self._packet)

    def totalTreeSize(self) -> int:
        return ask(int, "countSubtree", self._packet)

    def countDescendants(self) -> int:
        return self.totalTreeSize() - 1

    def isAncestorOf(self, other: Packet) -> bool:
        return any(packet is self for packet in other._ancestors())

    def levelsDownTo(self, descendant: Packet) -> int:
        if not self.isAncestorOf(descendant):
            raise FailedPrecondition("The one packet is not below the other.")
        return len(descendant._ancestors()) - len(self._ancestors())

    def levelsUpTo(self, ancestor: Packet) -> int:
        return ancestor.levelsDownTo(self)

    def findPacketLabel(self, label: str) -> Packet | None:
        return self._related("findLabel", text_of(label))

    def _following(self) -> Packet | None:
        if (child := self.firstChild()) is not None:
            return child
        siblings = (packet.nextSibling() for packet in self._ancestors())
        return next((sibling for sibling in siblings if sibling is not None), None)

    def nextTreePacket(self, type: int | None = None) -> Packet | None:
        packet = self._following()
        while packet is not None and type is not None and packet.type() != type:
            packet = packet._following()
        return packet

    def firstTreePacket(self, type: int) -> Packet | None:
        return self if self.type() == type else self.nextTreePacket(type)

    # Rearranging

    def _insert(self, child: object, place: int | None) -> None:
        if not isinstance(child, Packet):
            raise TypeError(f"A {type(child).__name__} is not a packet. Make one of it with make_packet().")
        if child.hasParent():
            raise InvalidArgument("The packet already has a parent. Use reparent(), or makeOrphan() first.")
        with self._event("child", "Added", child):
            do("insert", self._packet, child._packet, place)

    def append(self, child: Packet) -> None:
        self._insert(child, None)

    def prepend(self, child: Packet) -> None:
        self._insert(child, 0)

    def insert(self, child: Packet, prevChild: Packet | None) -> None:
        if prevChild is not None and prevChild.parent() is not self:
            raise InvalidArgument("The packet to insert after is not a child of this one.")
        self._insert(child, 0 if prevChild is None else ask(int, "place", prevChild._packet) + 1)

    insertChildLast, insertChildFirst, insertChildAfter = append, prepend, insert

    def makeOrphan(self) -> None:
        if (parent := self.parent()) is not None:
            with parent._event("child", "Removed", self):
                do("detach", self._packet)

    def reparent(self, newParent: Packet | None, first: bool = False) -> None:
        if newParent is not None and self.isAncestorOf(newParent):
            raise InvalidArgument("A packet cannot be moved inside itself.")
        self.makeOrphan()
        if newParent is not None:
            newParent._insert(self, 0 if first else None)

    def transferChildren(self, newParent: Packet | None) -> None:
        if newParent is not None and newParent is not self and self.isAncestorOf(newParent):
            raise InvalidArgument("Packets cannot be moved inside one of themselves.")
        for child in self.children():
            child.reparent(newParent)

    def _reorder(self, children: list[Packet]) -> None:
        with self._event("children", "Reordered"):
            do("reorder", self._packet, [child._packet for child in children])

    def sortChildren(self) -> None:
        self._reorder(sorted(self.children(), key=Packet.label))

    def _move(self, steps: int) -> None:
        if (parent := self.parent()) is not None:
            children, place = parent.children(), ask(int, "place", self._packet)
            children.insert(max(0, place + steps), children.pop(place))
            parent._reorder(children)

    def moveDown(self, steps: int = 1) -> None:
        self._move(natural(steps, "A number of steps"))

    def moveUp(self, steps: int = 1) -> None:
        self._move(-natural(steps, "A number of steps"))

    def moveToFirst(self) -> None:
        self.moveUp(1 << 30)

    def moveToLast(self) -> None:
        self.moveDown(1 << 30)

    def swapWithNextSibling(self) -> None:
        self.moveDown()

    def cloneAsSibling(self, cloneDescendants: bool = False, end: bool = True) -> Packet | None:
        parent = self.parent()
        if parent is None:
            return None
        clone = wrap(ask(Described, "clonePacket", self._packet, bool(cloneDescendants)))
        clone.setLabel(self.adornedLabel("Clone"))
        parent.insert(clone, parent.lastChild() if end else self)
        return clone

    def save(self, filename: str, compressed: bool = True) -> bool:
        """Writes to a neighbouring file first, so that a failure leaves what was there."""
        contents = b64decode(ask(str, "writeTree", self._packet, bool(compressed)))
        partial = Path(f"{filename}.partial")
        try:
            partial.write_bytes(contents)
            partial.replace(filename)
        finally:
            partial.unlink(missing_ok=True)
        return True
