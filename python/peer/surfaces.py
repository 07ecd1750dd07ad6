# ruff: noqa: F821
def facts(s):
    link = s.isVertexLink()
    edges = sorted(edge.index() for edge in s.isThinEdgeLink() if edge)
    weights = [str(s.edgeWeight(edge)) for edge in range(s.triangulation().countEdges())]
    topology = (s.isOrientable(), s.isTwoSided(), s.isConnected()) if s.isCompact() else None
    common = (str(s), str(s.eulerChar()), s.hasRealBoundary(), s.isVertexLinking(), link and link.index())
    return str((*common, edges, weights, topology, str(s.quads(0, 1)), s.normal()))


for signature in ("cPcbbbiht", "dHKbbccegh", "cMcabbgqv", "eHKPbcddhqxr"):
    try:
        t = Triangulation3.fromIsoSig(signature)
    except InvalidArgument:
        continue
    for coords, which in (
        (NS_STANDARD, NS_VERTEX),
        (NS_QUAD, NS_VERTEX),
        (NS_AN_QUAD_OCT, NS_VERTEX),
        (NS_STANDARD, NS_FUNDAMENTAL),
    ):
        surfaces = NormalSurfaces(t, coords, which)
        print(surfaces, surfaces.coords() == coords, surfaces.allowsAlmostNormal())
        print(*sorted(map(facts, surfaces))[:6], sep="\n")
    print(sorted(s.crush().size() for s in NormalSurfaces(t, NS_STANDARD)))
    print(sorted(s.cutAlong().countComponents() for s in NormalSurfaces(t, NS_STANDARD)))
    for taut in (False, True):
        angles = AngleStructures(t, taut)
        print(angles, angles.spansTaut(), taut or angles.spansStrict(), t.hasStrictAngleStructure())
        print(sorted((str(a), a.isTaut(), a.isStrict(), str(a.angle(1, 2))) for a in angles))
