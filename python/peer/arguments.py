# ruff: noqa: F821
# Arguments take effect, under Regina's keywords.
t = Triangulation3("cPcbbbiht")
print(t.homology(k=2), len(Triangulation3().newSimplices(k=2)), Triangulation3(t, False) == t)
print(t.pachner(t.triangle(0), True, False), t.pachner(t.triangle(0), perform=False), t.size())
print(NormalSurfaces(t, NS_STANDARD, which=NS_VERTEX | NS_FUNDAMENTAL), NormalSurfaces(t, NS_QUAD).which())
print(
    NS_QUAD, NS_VERTEX, PACKET_LINK, TD_UPPER, t.vertex(0).linkType(), SFSpace().baseClass(), bool(BAG_EQUAL)
)
print(t.component(0), Triangulation3().hasStrictAngleStructure())

eight = ExampleLink.figureEight()
print(eight.jones(alg=ALG_NAIVE).str("t"), eight.homfly(alg=ALG_TREEWIDTH).str("a", varY="z"))
print(
    Link.fromData(signs=[1, 1], components=[[1, -2], [-1, 2]]), Link.fromData([], []), Link.fromData([], [0])
)
print(Link.fromData([1, -1, 1], [[], [1, 2], [-1, -2], [3, -3]]).group(simplify=False), Link().group())

group = AbelianGroup(1, [2])
group.addRank(extraRank=2)
presentation = GroupPresentation(2, ["ab"])
print(group, presentation.addGenerator(numToAdd=2), presentation.detail())
print([presentation.intelligentSimplify() is None for _ in range(2)])
print(GroupPresentation(1, ["a^5"]).recogniseGroup(moreUtf8=True), GroupExpression("a b", nGens=2))
print(MatrixInt(2), Attachment(data=b"x", filename="a.txt"), Attachment())

space = SFSpace()
space.addPuncture()
space.addPuncture(twisted=True, nPunctures=2)
print(space.punctures(), space.punctures(0), space.punctures(1))

# Fillings stay through randomising, and count for what SnapPea adds but not for what it inherits.
filled = SnapPeaTriangulation(eight)
print(filled.fill(2, 4), filled.fill(5, 1), filled.solutionType(), round(filled.volume(), 9))
print(filled.homology(), filled.homologyFilled(), filled.gluingEquations().rows(), filled.canonise().isoSig())
print(filled.isoSig(), filled.isSolidTorus(), SnapPeaTriangulation(Triangulation3(filled)).countFilledCusps())
filled.randomise()
print(filled.cusp().m(), filled.cusp().l(), filled.homologyFilled())
gieseking = SnapPeaTriangulation(Example3.gieseking())
print(
    gieseking.gluingEquations().rows(),
    gieseking.fill(1, 1),
    gieseking.fill(1, 0),
    gieseking.gluingEquations().rows(),
)
