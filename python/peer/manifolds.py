# ruff: noqa: F821
for fibres in ([], [(2, 1)], [(2, 1), (3, -1)], [(2, 1), (3, 1), (5, -4)], [(3, 2), (4, 7), (5, 9), (1, -3)]):
    space = SFSpace()
    for fibre in fibres:
        space.insertFibre(*fibre)
    print([str(space.fibre(index)) for index in range(space.fibreCount())], space.obstruction())
    space.reduce()
    print(repr(space), space.structure(), space.homology(), space.isLensSpace(), space.isHyperbolic())
    print(space.construct().homology())
space = SFSpace(SFSpace.n2, 1)
space.insertFibre(SFSFibre(3, 1))
space.addHandle()
print(
    space.baseClass().name,
    space.baseGenus(),
    space.baseOrientable(),
    space.fibreReversing(),
    space.homology(),
)
space.addPuncture()
space.addReflector(False, 2)
print(
    space.baseClass().name,
    space.punctures(),
    space.punctures(True),
    space.reflectors(),
    space.fibreNegating(),
)
for manifold in (LensSpace(8, 5), LensSpace(0, 1), LensSpace(2, 1), TorusBundle(2, 1, 1, 1), Handlebody(1)):
    print(repr(manifold), repr(manifold.structure()), manifold.homology())
print(LensSpace(13, 8).q(), LensSpace(7, 2) == LensSpace(7, 3), LensSpace(5, 1) < LensSpace(7, 1))
print(TorusBundle(2, 1, 1, 1).monodromy())
for signature in (
    "fvPQcdecedekrsnrs",
    "cPcbbbiht",
    "eHKPbcddhqxr",
    "dLQbcccajqs",
    "gvLQQedfedffrwawrhh",
    "baa",
):
    found = StandardTriangulation.recognise(Triangulation3(signature))
    print(
        found and (type(found.manifold()).__name__, found.manifold().name(), str(found.manifold().homology()))
    )
for t in (Example3.lens(21, 8), Example3.lst(3, 4), Example3.layeredLoop(5, True)):
    found = StandardTriangulation.recognise(t)
    print(type(found).__name__, found.name(), found.texName())
print(StandardTriangulation.recognise(Example3.weeks()))

for source in (Triangulation3("fvPQcdecedekrsnrs"), Triangulation3("eHKPbcddhqxr"), ExampleLink.borromean()):
    tree = TreeDecomposition(source)
    print(tree.width(), tree.root().parent(), tree.first().isLeaf(), tree.bag(0).index())
    tree.makeNice()
    bag, forgotten = tree.firstPrefix(), []
    while bag:
        if bag.type() == NICE_FORGET:
            forgotten.append(bag.children().element(bag.subtype()))
        bag = bag.nextPrefix()
    print(sorted(forgotten), tree.root().size(), tree.width())
tree = TreeDecomposition.fromPACE("s td 3 2 3\nb 1 1 2\nb 2 2\nb 3 2 3\n1 2\n2 3\n")
print(
    tree.width(),
    tree.size(),
    tree.compress(),
    tree.size(),
    tree.first().compare(tree.root()) == BAG_UNRELATED,
)
print(TreeDecomposition([[False, True, True], [True, False, True], [True, True, False]]).width())
