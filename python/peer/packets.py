# ruff: noqa: ARG002, F821
import os
import tempfile


def outline(packet):
    return [(packet.levelsDownTo(other), other.label(), int(other.type())) for other in packet.subtree()]


class Recorder(PacketListener):
    def packetWasChanged(self, packet):
        print("changed", packet.label())

    def packetWasRenamed(self, packet):
        print("renamed", packet.label())

    def childWasRenamed(self, packet, child):
        print("child renamed", packet.label(), child.label())

    def childToBeAdded(self, packet, child):
        print("adding to", packet.countChildren())

    def childWasAdded(self, packet, child):
        print("added", child.label())

    def childrenWereReordered(self, packet):
        print("reordered")


top = Container("Top")
recorder = Recorder()
print(top.listen(recorder), top.listen(recorder), top.isListening(recorder))
eight = make_packet(Triangulation3("cPcbbbiht"), "b")
top.append(eight)
top.prepend(make_packet(ExampleLink.hopf(), "c"))
top.insert(Text("a < b & é"), top.firstChild())
top.firstChild().nextSibling().setLabel("a")
top.sortChildren()
recorder.unlisten()
eight.listen(recorder)
eight.pachner(eight.triangle(0))
eight.addTag("x")
eight.removeTag("x")
top.addTag("y")
eight.unlisten(recorder)
eight.append(make_packet(NormalSurfaces(eight, NS_QUAD), "surfaces"))
eight.append(make_packet(AngleStructures(eight), "angles"))
eight.append(PacketOfSnapPeaTriangulation(eight))
script = Script()
script.setText("print(1)\n")
print(script.addVariable("z", eight), script.addVariable("z", None), script.addVariable("k", None))
top.append(script)
print(script, script.variableName(0), script.variableIndex("z"), script.variableValue("z").label())
print(eight.cloneAsSibling(True, False).label(), outline(top))
eight.moveToLast()
script.moveUp(2)
top.firstChild().reparent(eight, True)
print(outline(top), top, eight.root().label(), eight.tags(), eight.fullName(), script.humanLabel())
print(
    top.firstTreePacket(PACKET_ANGLESTRUCTURES).parent().label(), top.totalTreeSize(), top.isAncestorOf(eight)
)
try:
    top.append(eight)
except InvalidArgument:
    print("has a parent")

eight.pachner(eight.triangle(0))
path = os.path.join(tempfile.mkdtemp(), "tree.rga")
print(top.save(path))
for packet in regina.open(path).subtree():
    print(type(packet).__name__, packet.typeName(), sorted(packet.tags()), str(packet)[:60])
    if isinstance(packet, NormalSurfaces):
        print(packet.triangulation().size(), sorted(s.isCompact() for s in packet))
