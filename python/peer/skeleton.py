# ruff: noqa: F821
CASES = [
    (Triangulation2, ["cPbbde", "ba", "bcad", "eLPbddbcd", "cPbbdeba"]),
    (Triangulation3, ["cPcbbbiht", "eHKPbcddhqxr", "dLQbcccajqs", "bkaaid", "baa", "cMcabbgqvbGaj", "bGab"]),
    (Triangulation3, ["kLLvMMQkccghfihhjjjdwawwgggxxt", "cHabj", "cHibbhj", "bkaahd", "not one"]),
    (Triangulation4, ["cMkabbb+aAa3blb", "baa", "cHaab0b", "eALQcaabcdddya1a1avaJaya2a"]),
    (Triangulation5, ["baa", "cHaaab-f"]),
]


def show_faces(t):
    for subdim in range(min(t.dimension, 4)):
        for face in list(t.faces(subdim))[:3]:
            boundary = face.boundaryComponent()
            print(face.index(), face.degree(), face.isBoundary(), face.isValid(), face.isLinkOrientable())
            print(
                sorted((e.simplex().index(), e.face()) for e in face.embeddings()), face.component().index()
            )
            print(boundary.isReal() if boundary and t.dimension > 2 else None)
            print(sorted(face.face(0, corner).index() for corner in range(subdim + 1)) if subdim else "")


def show_parts(t):
    for component in t.components():
        print(
            component.size(), component.isOrientable(), component.countBoundaryFacets(), component.isValid()
        )
        print(sorted(component.simplex(index).index() for index in range(component.size())))
    print(sorted((b.size(), b.isReal(), b.isIdeal(), b.isOrientable()) for b in t.boundaryComponents()))
    if t.dimension == 3:
        print([(b.eulerChar(), b.countVertices(), b.build().isoSig()) for b in t.boundaryComponents()])
        print([(int(v.linkType()), v.linkEulerChar(), v.isIdeal(), v.isStandard()) for v in t.vertices()])
        print([(c.countVertices(), c.countEdges(), c.isClosed(), c.isIdeal()) for c in t.components()])
        print(t.isSphere(), t.isBall(), t.isSolidTorus())
        print(t.isStandard(), t.eulerCharManifold() if t.isValid() else None, t.countBoundaryTriangles())
        print([str(t.simplex(0).edgeMapping(edge).trunc(2)) for edge in range(6)], t.edge(0), t.triangle(0))


for kind, signatures in CASES:
    for signature in signatures:
        try:
            t = kind.fromIsoSig(signature)
        except InvalidArgument:
            print("refused", signature)
            continue
        print(repr(t), t.isoSig(), t.eulerCharTri(), t.isConnected(), t.isOriented(), t.homology())
        for simplex in map(t.simplex, range(t.size())):
            print(simplex, simplex.hasBoundary(), simplex.orientation(), simplex.vertex(1).index())
        show_faces(t)
        show_parts(t)
print(Triangulation3(), Triangulation3().fVector(), Triangulation3.isoSigComponentSize("cPcbbbiht"))
