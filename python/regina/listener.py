from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .packet import Packet

#: Listeners are kept by their packet's key. Holding the packet too keeps its object, and so its identity.
listeners: dict[int, tuple[Packet, list[PacketListener]]] = {}


class PacketListener:
    """
    Hears of the changes that scripts make. A subclass defines the events that it wants: `packetWasChanged`,
    `packetWasRenamed`, `childWasRenamed`, `childWasAdded`, `childWasRemoved` and `childrenWereReordered`, and
    their counterparts `packetToBeChanged` and so on.
    """

    def _packets(self) -> list[Packet]:
        return [packet for packet, _ in listeners.values() if packet.isListening(self)]

    def isListening(self) -> bool:
        return bool(self._packets())

    def unlisten(self) -> None:
        for packet in self._packets():
            packet.unlisten(self)

    unregisterFromAllPackets = unlisten
