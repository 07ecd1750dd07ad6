# ruff: noqa: F821
NAMES = "unknot trefoilLeft trefoilRight figureEight hopf whitehead borromean conway kinoshitaTerasaka"
LINKS = [getattr(ExampleLink, name)() for name in NAMES.split()]
LINKS += [ExampleLink.torus(p, q) for p, q in ((3, 2), (2, 4), (4, 3), (3, 3))]
for link in LINKS:
    print(link.size(), link.countComponents(), link.writhe(), link.linking(), link.isAlternating())
    print(link.jones(), link.bracket(), link.homfly(), link.homflyLM(), link.jones().utf8(), sep=" | ")
    print(link.complement().homology(), link.jones().maxExp(), link.jones().minExp(), link.jones()[2])
for link in LINKS[:9]:
    print(repr(link), link.pd())
knot = ExampleLink.figureEight()
print(
    knot.dt(), knot.dt(True), knot.gauss(), knot.orientedGauss(), knot.knotSig(), knot.homfly().str("a", "z")
)
print(knot.crossing(1), knot.component(0).next(), knot.crossing(2).upper().prev().id(), Link(2), Link())
for again in (Link.fromDT([4, 6, 8, 2]), Link.fromGauss(knot.gauss()), Link.fromKnotSig(knot.knotSig())):
    print(again.jones() == knot.jones())
print(Link.fromPD([[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]]) == ExampleLink.trefoil())
mirror = Link(ExampleLink.trefoilRight())
mirror.reflect()
print(mirror == ExampleLink.trefoilLeft(), Link.fromData([1, 1], [[1, -2], [-1, 2]]))

for source in (Example3.figureEight(), Example3.whitehead(), Example3.gieseking(), ExampleLink.borromean()):
    cusped = SnapPeaTriangulation(source)
    print(round(cusped.volume(), 9), int(cusped.solutionType()), cusped.countCusps(), cusped.homologyFilled())
    print(cusped.canonise().isoSig(), cusped.volumeZero(), cusped.isNull())
cusped = SnapPeaTriangulation(Example3.figureEight())
print(cusped, round(cusped.shape(1).imag, 9), cusped.gluingEquations().rows(), cusped.cusp())
cusped = SnapPeaTriangulation(ExampleLink.figureEight())
print(
    cusped.fill(5, 1),
    round(cusped.volume(), 9),
    cusped.homologyFilled(),
    cusped.cusp().m(),
    cusped.fill(4, 2),
)
print(cusped.cusp(), cusped.countFilledCusps(), str(cusped).partition("cusps")[2])
cusped.unfill()
print(round(SnapPeaTriangulation(cusped.snapPea()).volume(), 9), SnapPeaTriangulation(Example3.lst(1, 2)))
