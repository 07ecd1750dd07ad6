# ruff: noqa: F821
t = Triangulation3()
a, b, c = t.newTetrahedra(3)
a.join(0, c, Perm4(0, 1))
b.setDescription("middle")
c.join(2, c, Perm4(2, 3))
try:
    b.join(0, a, Perm4())
except InvalidArgument:
    print("already glued")
print(t.isoSig(), b.description(), a.adjacentSimplex(0) == c, a.adjacentSimplex(1), c.adjacentFacet(1))
t.removeTetrahedron(b)
print(c.index(), t.size(), c.unjoin(1).index(), c.unjoin(1), t.countComponents())
print([part.isoSig() for part in t.triangulateComponents()])
copy = Triangulation3(t)
c.isolate()
print(copy == t, copy.isoSig(), t.isoSig())

for signature in ("cPcbbbiht", "eHKPbcddhqxr", "dLQbcccajqs"):
    for edit in ("subdivide", "makeDoubleCover", "finiteToIdeal", "orient", "reflect", "makeCanonical"):
        t = Triangulation3.fromIsoSig(signature)
        getattr(t, edit)()
        print(edit, t.fVector(), t.isoSig()[:40], t.isOrientable(), t.homology())

t = Triangulation3.fromIsoSig("iLLLQPcbefgffhhhhhqaxhhxq")
for subdim in range(3):
    for index in range(t.countFaces(subdim)):
        moved = Triangulation3(t)
        print(moved.pachner(moved.face(subdim, index)), moved.isoSig())
for index in range(t.countEdges()):
    for axis in (0, 1):
        moved = Triangulation3(t)
        print(moved.fourFourMove(moved.edge(index), axis, True, False), moved == t, end=" ")
        print(moved.fourFourMove(moved.edge(index), axis), moved.isoSig())
print(t.pachner(t.tetrahedron(0)), t.fVector())

t = Triangulation3.fromGluings(2, [(0, 0, 1, Perm4(1, 3, 0, 2)), (0, 1, 1, Perm4(2, 0, 3, 1))])
relabelled = Isomorphism3.random(2)(t)
found = t.isIsomorphicTo(relabelled)
print(t.isoSig(), found(t) == relabelled, (found.inverse() * found).isIdentity())
eight = Triangulation3("cPcbbbiht")
print(len(eight.findAllIsomorphisms(eight)), len(t.findAllSubcomplexesIn(eight)), t.isIsomorphicTo(eight))
signature, relabelling = relabelled.isoSigDetail()
print(relabelling(relabelled) == Triangulation3.fromIsoSig(signature))
seen = []
eight.retriangulate(2, 1, lambda signature, _: seen.append(signature) or False)
print(len(seen), Triangulation3.rehydrate(eight.dehydrate()).isoSig())
print(eight.idealToFinite(), eight.isIdeal(), eight.intelligentSimplify(), eight.homology())
print(Example3.lst(1, 2).idealToFinite(), Example3.poincare().finiteToIdeal())
total = Example3.lens(3, 1)
total.connectedSumWith(Example3.lens(5, 2))
print(total.homology(), sorted(str(part.homology()) for part in total.summands()), total.isZeroEfficient())
print(round(Example3.poincare().turaevViroApprox(7), 9), Example3.lst(2, 5).isSolidTorus())
