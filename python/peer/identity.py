# ruff: noqa: F821
# Which objects are the same, which are equal, and which are copies.
from tempfile import TemporaryDirectory

SIGNATURE = "fvPQcdecedekrsnrs"


def outcome(action):
    try:
        return action()
    except TypeError:
        return "TypeError"


t = Triangulation3(SIGNATURE)
print(
    t.edge(0) is t.edges()[0],
    t.simplex(0).vertex(0) is t.vertex(0),
    t.vertex(0).component() is t.component(0),
)
twin = Triangulation3(t)
print(t.edge(0) == twin.edge(0), t.edge(1) in [t.edge(0), t.edge(1)], len(set(t.edges())))
print(t.edge(0).front() == t.edge(0).embedding(0), t.edge(0).front() == t.edge(0).back())
print(t == None, outcome(lambda: t.homology() == "Z"), outcome(lambda: t.edge(0) != 0))  # noqa: E711

# A surface lies in the very triangulation that it was found in, until that changes.
surfaces, angles = NormalSurfaces(t, NS_STANDARD), AngleStructures(t)
print([sum(s.isThinEdgeLink()[0] == edge for s in surfaces) for edge in t.edges()])
print(sum(s.isVertexLink() is t.vertex(0) for s in surfaces))
print([found.triangulation() is t for found in (surfaces, surfaces[0], angles, NormalSurfaces(surfaces))])
vertex_link = next(s for s in surfaces if s.isVertexLinking())
t.pachner(t.simplex(0))
print(surfaces.triangulation() is t, surfaces.triangulation().isoSig(), angles.triangulation().size())
print(
    vertex_link.isVertexLink() == t.vertex(0),
    vertex_link.isVertexLink() == surfaces.triangulation().vertex(0),
)
eight, sum_of_two = Triangulation3("cPcbbbiht"), Example3.rp3rp3()
print(eight.strictAngleStructure().triangulation() is eight)
print(sum_of_two.nonTrivialSphereOrDisc().triangulation() is sum_of_two)

# So it does after a trip through a file.
tree = Container()
tree.append(make_packet(Triangulation3(SIGNATURE), "Source"))
tree.append(make_packet(NormalSurfaces(tree.firstChild(), NS_STANDARD)))
tree.append(make_packet(NormalSurfaces(Triangulation3(), NS_QUAD)))
tree.append(Text("last"))
with TemporaryDirectory() as folder:
    tree.save(f"{folder}/tree.rga")
    opened = regina.open(f"{folder}/tree.rga")
source, listed, empty, last = opened.children()
print(
    sum(s.isVertexLink() == source.vertex(0) for s in listed), listed == surfaces, bool(listed), bool(empty)
)
print(empty.nextTreePacket().text(), listed.nextTreePacket(PACKET_TEXT).text())

t = Triangulation3(SIGNATURE)
script, other_script = Script(), Script()
script.addVariable("x", tree)
filled = SnapPeaTriangulation(eight)
cusp, unfilled = filled.cusp(), SnapPeaTriangulation(filled)
print(filled == unfilled, cusp == unfilled.cusp())
filled.fill(5, 1)
print(cusp.m(), cusp.l(), cusp.complete(), cusp.vertex() is filled.vertex(0))
trefoil, other_trefoil, circles = ExampleLink.trefoil(), ExampleLink.trefoil(), Link(2)
recognise = StandardTriangulation.recognise
for first, second in [
    (NormalSurfaces(t, NS_QUAD), NormalSurfaces(t, NS_QUAD)),
    (NormalSurfaces(t, NS_QUAD), NormalSurfaces(t, NS_STANDARD)),
    (AngleStructures(eight), AngleStructures(eight)),
    (AngleStructures(eight), AngleStructures(eight, True)),
    (Text("a"), Text("a")),
    (Text("a"), Text("b")),
    (Attachment(b"1", "a"), Attachment(b"1", "b")),
    (Attachment(b"1", "a"), Attachment(b"2", "a")),
    (Script(), other_script),
    (script, other_script),
    (filled, unfilled),
    (cusp, unfilled.cusp()),
    (recognise(Example3.lens(8, 3)), recognise(Example3.lens(8, 3))),
    (recognise(Example3.lens(8, 3)), recognise(Example3.lens(8, 1))),
    (trefoil.component(0), other_trefoil.component(0)),
    (circles.component(0), Link(1).component(0)),
    (MatrixInt(0, 2), MatrixInt(0, 3)),
]:
    print(
        type(first).__name__,
        first == second,
        first != second,
        first in [second],
        outcome(lambda value=first: hash(value)),
    )
print(trefoil.crossing(1) is trefoil.crossing(1).upper().crossing(), circles.component(0).strand())

# A copy is apart from its original.
for original, change in [
    (trefoil.jones(), lambda copy: copy.invertX()),
    (MatrixInt([[1, 2]]), lambda copy: copy.set(0, 0, 5)),
    (Isomorphism3.identity(2), lambda copy: copy.setFacetPerm(0, Perm4(0, 1))),
    (GroupExpressionTerm(1, 2), lambda copy: setattr(copy, "exponent", 3)),
    (GroupPresentation(2, ["ab"]), lambda copy: copy.relation(0).addTermLast(0, 2)),
    (SFSpace(), lambda copy: copy.addHandle()),
    (trefoil, lambda copy: copy.reflect()),
]:
    copy = type(original)(original)
    change(copy)
    print(original, "/", copy)

decomposition = TreeDecomposition(Triangulation3("gLLPQcdefeffpvauppb"))
decomposition.makeNice()
decomposition.reroot(decomposition.root())
print(decomposition.root().type())
leaf = decomposition.first()
decomposition.reroot(leaf)
print(leaf == decomposition.root(), leaf.parent(), leaf.index() == decomposition.size() - 1, leaf.type())
last.addTag("tag")
print(last.cloneAsSibling().hasTags())
