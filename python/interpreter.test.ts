import { readdirSync, readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";
import { beforeAll, describe, expect, test } from "vitest";
import { triangulationContent } from "../engine/packet/content.ts";
import { Packet } from "../engine/packet/packet.ts";
import { ProgressTracker } from "../engine/progress/progress-tracker.ts";
import { fromIsoSig } from "../engine/triangulation/signatures/signature-reader.ts";
import { startInterpreter } from "./interpreter.ts";

let interpreter;
let printed;

beforeAll(async () => {
  const pyodide = await loadPyodide({
    stdout: (line) => printed.push(line),
    stderr: (line) => printed.push(line),
  });
  interpreter = await startInterpreter(pyodide);
}, 120_000);

function run(code, { kind = "script", variables = [], progress } = {}) {
  printed = [];
  const status = interpreter.run({ code, name: "test", kind, variables }, progress);
  return { status, lines: printed, last: printed.at(-1) };
}

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

// Each .txt is what Regina 7.3 prints for the script of the same name.
describe("a script prints what it prints under Regina", () => {
  const scripts = readdirSync(new URL("peer", import.meta.url)).filter((name) => name.endsWith(".py"));
  test.each(scripts)("%s", (name) => {
    const expected = read(`peer/${name.replace(".py", ".txt")}`);
    expect(run(read(`peer/${name}`)).lines).toEqual(expected.split("\n").slice(0, -1));
  });
});

test.each([
  [
    "Example3.poincare().isHaken()",
    "regina.NotAvailable: Triangulation3.isHaken is not in Facetry's regina module.",
  ],
  ["Example3.bingsHouse()", "regina.NotAvailable: Example3.bingsHouse is not in Facetry's regina module."],
  ["regina.Census", "regina.NotAvailable: regina.Census is not in Facetry's regina module."],
  ["Census.lookup(1)", "If Census is one of Regina's names, it is not in Facetry's regina module."],
  ["Example3.lens(4, 2)", /FailedPrecondition: .*coprime/],
  ["Example3.poincare().simplex(5)", "IndexError: There is no simplex 5: the count is 5."],
  ["Perm4(0, 1, 1, 2)", /InvalidArgument: .* does not give a permutation/],
  ["Container().append(Example3.sphere())", /TypeError: .*make_packet/],
  ["Example3.sphere().isIsomorphicTo(Example2.sphere())", /TypeError: This needs a Triangulation3/],
  ["SnapPeaTriangulation(Example3.figureEight()).subdivide()", /FailedPrecondition: A SnapPea triangulation/],
  ["t = Example3.poincare(); e = t.edge(0); t.subdivide(); e.degree()", /FailedPrecondition: .*has changed/],
  [
    "t = Example3.sphere(); s = t.simplex(1); t.removeSimplex(s); s.index()",
    /no longer in its triangulation/,
  ],
  [
    "t = Example3.sphere(); t.simplex(0).lockFacet(1); t.simplex(1).unjoin(1)",
    /FailedPrecondition: .*locked/,
  ],
  ["t = Example3.ball(); t.lockBoundary(); t.newSimplex().join(0, t.simplex(0), Perm4())", /locked/],
  ["t = Example3.figureEight(); t.pachner(t.edge(0), False)", /FailedPrecondition: .*not legal/],
  ["t = Example3.figureEight(); t.pachner(t.triangle(0), True, True, 7)", /TypeError/],
  ["NormalSurfaces(Example3.figureEight(), NS_QUAD, 2)", /NotAvailable: The kind of list 0x0002/],
  ["Triangulation3('cPcbbbiht', False)", "TypeError: cloneProps cannot be given with a str."],
  ["ExampleLink.hopf().jones(7)", "regina.InvalidArgument: alg cannot be 7."],
  ["GroupExpression('a c', 2)", /InvalidArgument: 'a c' is not a word in 2 generators/],
  ["Link.fromData([1], [1, 0, -1])", /InvalidArgument/],
  ["Handlebody(2**53 + 1)", /InvalidArgument: .*less than 2⁵³/],
  ["d = TreeDecomposition(Example3.weeks()); b = d.root(); d.makeNice(); b.parent()", /as that now stands/],
  ["Example3.sphere().edit('simplfy')", /InvalidArgument: The edit must be one of .*simplify.*not "simplfy"/],
  ["Example3.sphere().edit('homology')", /InvalidArgument: The edit must be one of/],
  ["Example3.sphere().edit(3)", "TypeError: This needs a str, not int."],
  ["Example3.sphere().edit('simplifyExhaustively')", /InvalidArgument: The parameter height must be given/],
  ["Example3.sphere().edit('simplifyExhaustively', height=-1)", /InvalidArgument: .*height .*not -1/],
  ["Example3.sphere().edit('simplifyExhaustively', height='1')", /InvalidArgument: .*height .*not "1"/],
  ["Example3.sphere().edit('simplify', height=1)", /InvalidArgument: .*can have nothing, but not "height"/],
  ["Example3.sphere().edit('removeSimplex', simplex=2)", /InvalidArgument: .*tetrahedron 2/],
  ["Example3.sphere().edit('insert', other='baa')", /InvalidArgument: .*other must be a triangulation/],
  ["Example3.sphere().edit('insert', other=Example2.sphere())", /FailedPrecondition: .*dimension/],
  ["Example2.sphere().edit('canonise')", /FailedPrecondition: .*dimension 3/],
  ["regina.construct('lense', p=8, q=3)", /InvalidArgument: The construction must be one of .*not "lense"/],
  ["regina.construct('lens', p=8)", /InvalidArgument: The parameter q must be given/],
  ["regina.construct('lens', p=8, q=3, r=1)", /InvalidArgument: .*can have p, q, but not "r"/],
  ["regina.construct('lens', p=8.5, q=3)", /TypeError: 'float' object/],
  ["regina.construct('lens', p=True, q=0)", /InvalidArgument: The parameter p .*not true/],
  ["regina.construct('sphere', dimension=16)", /InvalidArgument: .*from 2 to 15, not 16/],
  ["regina.construct('sphereBundle', dimension=3, twisted=1)", /InvalidArgument: .*true or false, not 1/],
  ["print 1", /SyntaxError: Missing parentheses/],
])("%s is refused with the cause", (code, message) => {
  const { status, last, lines } = run(code);
  expect(status).toBe(1);
  expect(last).toMatch(message);
  expect(lines.join("\n")).not.toContain("/lib/");
});

test("a traceback shows the script's own lines", () => {
  const { lines } = run("def f():\n    return Triangulation3('?')\nf()");
  expect(lines.filter((line) => line.startsWith("  File"))).toEqual([
    '  File "test", line 3, in <module>',
    '  File "test", line 2, in f',
  ]);
  expect(lines).toContain("    return Triangulation3('?')");
});

test("sys.exit gives the status", () => {
  expect(
    ["exit()", "import sys; sys.exit(3)", "raise SystemExit('no')"].map((code) => run(code).status),
  ).toEqual([0, 3, 1]);
});

test("the console shows values and keeps its names, and a script has neither", () => {
  run("kept = Example3.lens(8, 3)", { kind: "console" });
  expect(run("kept.homology()\nNone\n1 + 1", { kind: "console" }).lines).toEqual([
    "<regina.AbelianGroup: Z_8>",
    "2",
  ]);
  expect(run("1 + 1\nkept").last).toBe("NameError: name 'kept' is not defined");
});

test("integers past 2⁵³ stay exact in both directions", () => {
  // Consecutive Fibonacci numbers keep the layering short.
  const code = `p, q = 2, 1
for _ in range(100): p, q = p + q, p
t = Example3.lens(p, q)
print(t.homology().invariantFactor(0) == p, LensSpace(p, q).p() == p, t.group().abelianisation().isZn(p), p > 2**64)`;
  expect(run(code).lines).toEqual(["True True True True"]);
});

test.each([
  ["Example3.poincare()", "x.newSimplex()"],
  ["SnapPeaTriangulation(Example3.figureEight())", "x.fill(5, 1)"],
  ["ExampleLink.trefoil()", "x.reflect()"],
  ["AbelianGroup(1, [2])", "x.addTorsion(3)"],
  ["Example3.poincare().group()", "x.relation(0).addTermLast(0, 1)"],
  ["Matrix2(1, 2, 3, 4)", "x.set(0, 0, 5)"],
  ["Isomorphism3(2)", "x.setSimpImage(0, 1)"],
  ["SFSpace()", "x.insertFibre(2, 1)"],
  ["TreeDecomposition(Example3.weeks())", "x.makeNice()"],
])("a copy of %s equals it, and is changed alone", (make, change) => {
  const code = `import copy
original = ${make}
before = str(original)
for x in copy.copy(original), copy.deepcopy(original), type(original)(original):
    was_equal = x == original
    ${change}
    print(was_equal, x != original, str(original) == before)`;
  expect(run(code).lines).toEqual(Array(3).fill("True True True"));
});

test("a decorated signature gives a filled SnapPea triangulation, which writes it again", () => {
  const code = `s = SnapPeaTriangulation("cPcbbbiht_BaCB(5,1)")
print(round(s.volume(), 8), s.homologyFilled(), s.compute("decoratedSig"))`;
  expect(run(code).lines).toEqual(["0.98136883 Z_5 cPcbbbiht_BaCB(5,1)"]);
});

test.each([
  ["copy.copy(Text('a'))", "TypeError: A Text cannot be copied"],
  ["copy.deepcopy(Example3.sphere().edge(0))", "TypeError: A Face3_1 cannot be copied"],
  ["pickle.dumps(Example3.sphere())", "TypeError: This object cannot be pickled"],
])("%s is refused, since it would share the original", (code, message) => {
  expect(run(`import copy, pickle; ${code}`).lines.join("\n")).toContain(message);
});

test("a deep copy of a list of surfaces has a triangulation of its own, and plain values can be pickled", () => {
  const code = `import copy, pickle
t = Example3.figureEight()
surfaces = NormalSurfaces(t, NS_QUAD)
twin = copy.deepcopy(surfaces)
twin.triangulation().newSimplex()
print(twin == surfaces, t.size(), twin.triangulation().size())
link = ExampleLink.hopf()
crossing = link.crossing(0)
print([pickle.loads(pickle.dumps(x)) == x for x in (link, link.jones(), t.group(), TreeDecomposition(t))])`;
  expect(run(code).lines).toEqual(["True 2 2", "[True, True, True, True]"]);
});

test("Facetry's own keywords work beside Regina's, and a copy may leave its locks", () => {
  const code = `t = Example3.ball()
t.lockBoundary()
print(t.homology(degree=1), len(t.newSimplices(count=2)), ExampleLink.unknot().jones(algorithm=ALG_NAIVE))
print(Triangulation3(t, False).hasLocks(), Triangulation3(t, cloneLocks=False).hasLocks())`;
  expect(run(code).lines).toEqual(["0 2 1", "True False"]);
});

test("the names of Regina 7.4 work, and so do the operations", () => {
  const code = `t = Example3.figureEight()
print(t.hasPachner(t.triangle(0)), t.withPachner(t.triangle(0)).size(), t.withPachner(t.edge(0)), t.size())
print(NormalSurfaces(t, NormalCoords.Quad, NormalList.Vertex).size(), make_packet(t).type() == PacketType.Triangulation3)
print(t.compute("homology:2"), t.compute("treewidth"), round(t.compute("volume"), 6))
print(TreeDecomposition(Example3.poincare(), TreeDecompositionAlg.Exact).width(), Manifold.fromName("L(7,2)").homology())`;
  expect(run(code).lines).toEqual(["True 3 None 2", "4 True", "0 1 2.029883", "4 Z_7"]);
});

test("construct builds by name, with defaults, and gives the class of its dimension", () => {
  const code = `print(regina.construct("lens", p=8, q=3).homology(), regina.construct("weeks").homology())
for twist in {}, {"twisted": True}:
    t = regina.construct("sphereBundle", dimension=4, **twist)
    print(type(t).__name__, t.isOrientable())`;
  expect(run(code).lines).toEqual(["Z_8 2 Z_5", "Triangulation4 True", "Triangulation4 False"]);
});

test("edit changes a triangulation by name, and its simplices follow", () => {
  const code = `t = Triangulation3("dLQbcccdegj")
print(t.edit("simplifyExhaustively", height=1), t.isoSig())
last = t.newSimplex()
print(t.edit("removeSimplex", simplex=0), last.index())
t, other = Example3.lens(8, 3), Example3.lens(5, 2)
print(t.edit("connectedSum", other=other), t.homology(), other.homology())
print(t.edit("insert", other=t), t.countComponents())
ball = Example3.ball()
print(ball.edit("join", simplex=0, facet=2, neighbour=0, images=[1, 2, 3, 0]), ball.isoSig())`;
  expect(run(code).lines).toEqual(["True cPcbbbiht", "True 1", "True Z_40 Z_5", "True 2", "True bGaj"]);
});

test.each([
  ["'orient'"],
  ["'makeCanonical'"],
  ["'truncate'"],
  ["'lockSimplex', simplex=0, locked=True"],
  ["'describeSimplex', simplex=0, text='apex'"],
])("edit(%s) says that it changed something only the first time", (edit) => {
  const code = `t = Triangulation3.rehydrate("cabbbbaei")
print(t.edit(${edit}), t.edit(${edit}))`;
  expect(run(code).lines).toEqual(["True False"]);
});

test("no edit by name loses a filling", () => {
  const code = `filled = SnapPeaTriangulation("cPcbbbiht_BaCB(5,1)")
plain = Example3.sphere()
for t, name, given in [
    (filled, "simplify", {}),
    (filled, "truncate", {}),
    (make_packet(filled), "doubleCover", {}),
    (plain, "insert", {"other": filled}),
    (plain, "connectedSum", {"other": make_packet(filled)}),
]:
    before = str(t)
    try:
        t.edit(name, **given)
    except FailedPrecondition as refusal:
        print(str(t) == before, refusal)
print(filled.homologyFilled())`;
  expect(run(code).lines).toEqual([
    ...Array(3).fill(expect.stringMatching(/^True A SnapPea triangulation cannot be edited/)),
    ...Array(2).fill(expect.stringMatching(/^True The other triangulation has a Dehn filling/)),
    "Z_5",
  ]);
});

test("Regina's own methods take a filled triangulation as its gluings, as they do in Regina", () => {
  const code = `t = Triangulation3()
t.insertTriangulation(SnapPeaTriangulation("cPcbbbiht_BaCB(5,1)"))
print(t.isoSig())`;
  expect(run(code).lines).toEqual(["cPcbbbiht"]);
});

test("an edit reaches its packet, and an edit of the packet reaches the console's variable", () => {
  const packet = new Packet("Eight", triangulationContent(fromIsoSig("cPcbbbiht", 3)));
  run("t = item; t.newSimplex()", { kind: "console", variables: [["item", packet]] });
  expect(packet.content.read().size).toBe(3);
  packet.content = triangulationContent(fromIsoSig("bkaaid", 3));
  expect(run("t.isoSig()", { kind: "console" }).lines).toEqual(["'bkaaid'"]);
});

test("cancelling the engine's work interrupts the script", () => {
  const progress = new ProgressTracker();
  progress.cancel();
  expect(run("NormalSurfaces(Triangulation3('cPcbbbiht'), NS_QUAD)", { progress }).last).toBe(
    "KeyboardInterrupt",
  );
});

describe("docs/scripting.md", () => {
  const manual = read("../docs/scripting.md");

  test("lists every class and method", () => {
    const code = `import re
classes = [kind for kind in map(regina.__getattribute__, regina.__all__) if isinstance(kind, type)]
own = [kind for kind in classes if not issubclass(kind, (int, BaseException))]
names = {re.sub(r"[\\d_]+$", "", kind.__name__) for kind in classes}
print(*names | {name for kind in own for name in dir(kind) if name[0].islower() and not re.search(r"^orderedS\\d", name)})`;
    const names = run(code).last.split(" ");
    expect(names.length).toBeGreaterThan(400);
    expect(names.filter((name) => !new RegExp(`\\b${name}(\\d*|N|N_K)\\b`).test(manual))).toEqual([]);
  });

  test("has examples that print what their comments say", () => {
    const examples = Array.from(manual.matchAll(/```python\n([^]*?)```/g), ([, code]) => code);
    expect(examples.length).toBeGreaterThan(0);
    for (const code of examples) {
      const expected = Array.from(code.matchAll(/print\(.*\) +# (.*)/g), ([, line]) => line);
      expect(run(code, { variables: [["root", new Packet()]] }).lines).toEqual(expected);
    }
  });
});

test("compute warns of why a value is unknown, and of a filling that it ignores", () => {
  const printedBy = (code) => run(`print(${code})`).lines.join("\n");
  expect(printedBy('Triangulation3("cPcbbbadu").compute("volume")')).toMatch(
    /volume: No hyperbolic structure.*None$/s,
  );
  const filled = 'SnapPeaTriangulation("cPcbbbiht_BaCB(5,1)")';
  expect(printedBy(`${filled}.compute("homology")`)).toMatch(/homology: The Dehn filling is ignored.*Z$/s);
  expect(printedBy(`${filled}.compute("homologyFilled")`)).toBe("Z_5");
});
