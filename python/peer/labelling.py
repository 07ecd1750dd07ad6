# ruff: noqa: F821
# What Regina's manual promises about the labels that moves and constructions leave.
from math import comb


def kind(name, dimension):
    return getattr(regina, f"{name}{dimension}")


def places(t, subdim):
    return [t.simplex(at) for at in range(t.size())] if subdim == t.dimension else t.faces(subdim)


def gluings(t):
    return [
        [
            s.adjacentSimplex(f) and f"{s.adjacentSimplex(f).index()}:{s.adjacentGluing(f)}"
            for f in range(t.dimension + 1)
        ]
        for s in t.simplices()
    ]


# The new face of a Pachner move is at the first vertices of the last simplex. So a move there undoes it.
for dimension in range(2, 6):
    source = kind("Example", dimension).simplicialSphere()
    source.pachner(source.simplex(0))
    source = kind("Triangulation", dimension).fromIsoSig(source.isoSig())
    source.orient()
    for subdim in range(dimension + 1):
        outcomes = set()
        for index in range(min(4, len(places(source, subdim)))):
            t = kind("Triangulation", dimension)(source)
            if t.pachner(places(t, subdim)[index]):
                oriented, last = t.isOriented(), t.simplex(t.size() - 1)
                first = kind("Perm", dimension + 1)()
                number = subdim and kind("Face", f"{dimension}_{dimension - subdim}").faceNumber(first)
                new = last.face(dimension - subdim, number) if subdim else last
                outcomes.add((oriented, t.pachner(new), t.isIsomorphicTo(source) is not None))
        print(dimension, subdim, outcomes)

SAMPLES = [
    Triangulation2("cPbbde"),
    Triangulation3("gLLPQcdefeffpvauppb"),
    Triangulation3("bGaj"),
    Triangulation3("fvPQcdecedekrsnrs"),
    Triangulation3("eHucabdhs"),
    Triangulation4("cMkabbb+aAa3blb"),
]

# The other labels are Regina's too, so a run of moves by number gives the same triangulation.
for source in SAMPLES:
    t = type(source)(source)
    for step in range(20):
        faces = places(t, t.dimension - step % (t.dimension + 1))
        t.pachner(faces[7 * step % len(faces)])
    print(t.isoSig(), gluings(t)[-1])

for source in SAMPLES:
    for change in ("orient", "reflect", "makeCanonical", "subdivide"):
        t = type(source)(source)
        getattr(t, change)()
        print(change, t.size(), gluings(t)[-2:])
    t = type(source)(source)
    t.insertTriangulation(source)
    print(gluings(t)[-1], [part == source for part in t.triangulateComponents()])
    signature, relabelling = source.isoSigDetail()
    print(relabelling(source) == type(source)(signature))


def is_cut_from(link, face):
    """Whether simplex i of the link lies in embedding i, with the labels of the opposite face."""
    subdim = link.dimension
    maps = [e.simplex().faceMapping(subdim, e.face()) for e in face.embeddings()]
    for at, embedding in enumerate(face.embeddings()):
        for facet in range(subdim + 1):
            if across := link.simplex(at).adjacentSimplex(facet):
                outer, inner = (
                    embedding.simplex().adjacentGluing(maps[at][facet]),
                    link.simplex(at).adjacentGluing(facet),
                )
                if (
                    embedding.simplex().adjacentSimplex(maps[at][facet])
                    != face.embedding(across.index()).simplex()
                ):
                    return False
                if any(outer[maps[at][v]] != maps[across.index()][inner[v]] for v in range(subdim + 1)):
                    return False
    return True


for t in SAMPLES[1:]:
    print(
        [is_cut_from(face.buildLink(), face) for subdim in range(t.dimension - 2) for face in t.faces(subdim)]
    )

# The faces of a built boundary are those of the boundary component, in order.
for t in [Triangulation3("bGaj"), Triangulation3("eHucabdhs"), Triangulation3("baa"), Triangulation4("baa")]:
    boundary = t.boundaryComponent(0)
    built = boundary.build()
    for subdim in range(t.dimension - 1):
        count = range(comb(t.dimension, subdim + 1))
        print(
            all(
                boundary.face(subdim, built.simplex(at).face(subdim, number).index())
                == facet.face(subdim, number)
                for at, facet in enumerate(boundary.facets())
                for number in count
            )
        )

# An oriented triangulation stays so.
source = Triangulation3("gLLPQcdefeffpvauppb")
source.pachner(source.simplex(0))
for move, choices in (
    ("fourFourMove", [[0], [1]]),
    ("twoOneMove", [[0], [1]]),
    ("twoZeroMove", [[]]),
    ("collapseEdge", [[]]),
):
    outcomes = set()
    for signature in (
        "gLLPQcdefeffpvauppb",
        "fvPQcdecedekrsnrs",
        "cMcabbgqw",
        "gLLAQbcedeffajdfqff",
        Example3.simplicialSphere().isoSig(),
    ):
        for index in range(Triangulation3(signature).countEdges()):
            for choice in choices:
                t = Triangulation3(signature)
                t.orient()
                if t.isOriented() and getattr(t, move)(t.edge(index), *choice):
                    outcomes.add(t.isOriented())
    print(move, outcomes)
for second in (1, 2):
    t, u = Example3.lens(3, 1), Example3.lens(7, second)
    t.orient()
    u.orient()
    t.connectedSumWith(u)
    print(t.isOriented(), t.homology())

for link in (ExampleLink.trefoil(), ExampleLink.figureEight(), ExampleLink.whitehead()):
    whole = link.complement(False)
    print(whole.fVector(), whole.isoSig(), whole.isOriented(), link.complement().isOriented())
    print(Triangulation3(link, simplify=False) == whole, link.group(False))

print(Link.fromPD([[4, 2, 5, 1], [8, 6, 1, 5], [6, 3, 7, 4], [2, 7, 3, 8]]))
print(Link.fromPD([[6, 1, 7, 2], [10, 7, 5, 8], [4, 5, 1, 6], [2, 10, 3, 9], [8, 4, 9, 3]]))

for dimension in range(2, 7):
    for subdim in range(dimension):
        print(*map(kind("Face", f"{dimension}_{subdim}").ordering, range(comb(dimension + 1, subdim + 1))))
