import { Color, Matrix4, OrthographicCamera, PerspectiveCamera, Ray, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { Random } from "../../engine/maths/random.ts";
import { ProgressTracker } from "../../engine/progress/progress-tracker.ts";
import { plainDrawing } from "../../src/stage/export/plain-drawing.ts";
import { Drawing } from "../../src/stage/solid/drawing.ts";
import { figureOf, MOST_PRIMITIVES } from "./figure.ts";
import { figureSvg } from "./svg.ts";
import { figureTikz } from "./tikz.ts";

const [RED, GREEN, BLUE, BLACK] = ["#ff0000", "#00ff00", "#0000ff", "#000000"];
const size = { width: 400, height: 400 };
/** Both cameras are at z = 6, and see x and y from −2 to 2 in the plane z = 0. */
const STRAIGHT = new OrthographicCamera(-2, 2, 2, -2, 0.05, 60).projectionMatrix;
const PERSPECTIVE = new PerspectiveCamera((Math.atan(1 / 3) * 360) / Math.PI, 1, 0.05, 60).projectionMatrix;
const ORIGIN = { text: "0", x: 200, y: 200, size: 12, colour: BLACK, isBold: false, isItalic: false };

function pictureOf(draw, changes = {}) {
  const drawing = new Drawing();
  draw(drawing);
  return {
    body: plainDrawing(drawing),
    overlays: [],
    behindOpacity: 0.5,
    toView: new Matrix4().makeTranslation(0, 0, -6).elements,
    projection: STRAIGHT.elements,
    size,
    lighting: { ambient: 1, direct: 0, towards: [0, 0, 1] },
    labels: [ORIGIN],
    ...changes,
  };
}

const figure = (draw, changes = {}) => figureOf(pictureOf(draw, changes), new ProgressTracker());

function distanceToPath(points, [x, y]) {
  return Math.min(
    ...points.map(([fromX, fromY], at) => {
      const [toX, toY] = points[at + 1] ?? points[at];
      const [across, down] = [toX - fromX, toY - fromY];
      const share = ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2 || 1);
      const kept = Math.min(1, Math.max(0, share));
      return Math.hypot(x - fromX - kept * across, y - fromY - kept * down);
    }),
  );
}

function contains({ kind, points, radius }, [x, y]) {
  if (kind === "line" || kind === "dot") return distanceToPath(points, [x, y]) <= radius;
  const crossings = points.filter(([fromX, fromY], at) => {
    const [toX, toY] = points[(at + 1) % points.length];
    return fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY);
  });
  return crossings.length % 2 === 1;
}

/** The layers that show, from the last opaque one to the front. */
const showing = (layers) =>
  layers.slice(
    Math.max(
      0,
      layers.findLastIndex(({ opacity }) => opacity === 1),
    ),
  );

/** The colours painted over a point of the plane z = 0. The label at the origin tells how the figure was cropped. */
function coloursAt({ shapes, labels: [origin] }, x, y) {
  const spot = [origin.x + 100 * x, origin.y - 100 * y];
  return showing(shapes.filter((shape) => contains(shape, spot)).map(({ ink }) => ink)).map(
    ({ colour }) => colour,
  );
}

const square = (half, z, x = 0) => [
  [x - half, -half, z],
  [x + half, -half, z],
  [x + half, half, z],
  [x - half, half, z],
];

describe("hidden surfaces", () => {
  test("a nearer face covers a farther, both stay whole, and one that is wholly hidden is left out", () => {
    const drawn = figure((drawing) => {
      drawing.polygon(square(1, 1), RED, 1);
      drawing.polygon(square(1, 0, 0.5), GREEN, 1);
      drawing.polygon(square(0.9, -1, 0.3), BLUE, 1);
      drawing.rod([-0.5, 0, -1], [1.4, 0, -1], 0.02, BLACK);
      drawing.ball([0, 0, -2], 0.1, BLACK);
    });
    expect(drawn.shapes.map(({ ink, points }) => [ink.colour, points.length])).toEqual([
      [GREEN, 4],
      [RED, 4],
    ]);
    expect(drawn.width).toBeGreaterThanOrEqual(250);
    expect(drawn.width).toBeLessThan(256);
  });

  test("three planks that each lie on the next are drawn so, with one cut", () => {
    const colours = [RED, GREEN, BLUE];
    const turned = ([x, y, z], third) =>
      new Vector3(x, y, z).applyAxisAngle(new Vector3(0, 0, 1), (2 * Math.PI * third) / 3).toArray();
    const plank = square(1, 0).map(([x, y]) => [1.5 * x, 0.1 * y - 0.5, 0.3 * x]);
    const drawn = figure((drawing) =>
      colours.forEach((colour, third) =>
        drawing.polygon(
          plank.map((point) => turned(point, third)),
          colour,
          1,
        ),
      ),
    );
    colours.forEach((colour, third) => {
      const [x, y] = turned([Math.sqrt(3) / 2, -0.5, 0], third);
      expect(coloursAt(drawn, x, y)).toEqual([colour]);
    });
    expect(drawn.shapes).toHaveLength(4);
  });

  test("where a face pierces glass, it is the face that is cut", () => {
    const drawn = figure((drawing) => {
      drawing.polygon(square(1, 0), BLUE, 0.3);
      drawing.polygon(
        square(0.5, 0).map(([x, y]) => [x, y, x]),
        RED,
        1,
      );
    });
    expect(drawn.shapes.map(({ ink }) => ink.colour)).toEqual([RED, BLUE, RED]);
    expect([coloursAt(drawn, -0.01, 0), coloursAt(drawn, 0.01, 0)]).toEqual([[RED, BLUE], [RED]]);
  });

  test("a tetrahedron seen from a vertex has three faces and six edges, and seen from a face one and three", () => {
    const kindsSeen = (z) =>
      figure((drawing) => {
        const corners = [
          [0, 0, z],
          [1, 0, 0],
          [-0.5, 1, 0],
          [-0.5, -1, 0],
        ];
        corners.forEach((corner, at) => {
          for (const other of corners.slice(at + 1)) drawing.rod(other, corner, 0.03, BLACK);
          drawing.polygon(corners.toSpliced(at, 1), RED, 1);
        });
      }).shapes.flatMap(({ kind, points }) => (kind === "line" ? points.slice(1).map(() => "edge") : [kind]));
    expect(kindsSeen(1)).toEqual([...Array(3).fill("face"), ...Array(6).fill("edge")]);
    expect(kindsSeen(-1)).toEqual(["face", "edge", "edge", "edge"]);
  });

  test("a wire that winds round a sheet and a rod passes in front and behind in turn", () => {
    const helix = Array.from({ length: 97 }, (_, step) => {
      const angle = (step * Math.PI) / 16;
      return [Math.cos(angle), step / 32 - 1.5, Math.sin(angle)];
    });
    const drawn = figure((drawing) => {
      drawing.polygon(
        square(1.6, 0).map(([x, y]) => [x / 4 - 0.5, y, 0]),
        RED,
        1,
      );
      drawing.rod([0, -1.6, 0], [0, 1.6, 0], 0.05, GREEN);
      drawing.thread(helix, 0.02, BLUE);
    });
    for (let turn = 0; turn < 3; turn++) {
      const seen = [8, 11, 21, 24].map((step) => coloursAt(drawn, ...helix[32 * turn + step].slice(0, 2)));
      expect(seen).toEqual([[BLUE], [BLUE], [RED], [GREEN]]);
    }
    // The sheet, the rod, and three pieces of wire for each turn: in front, and at the back on either side of the sheet.
    expect(drawn.shapes.length).toBeLessThanOrEqual(2 + 3 * 3);
  });

  test("a bent ribbon of glass is one shape, with no seams", () => {
    const border = (y) =>
      Array.from({ length: 9 }, (_, step) => [step / 4 - 1, y + step ** 2 / 99, y * step]);
    expect(figure((drawing) => drawing.band(border(0), border(0.1), RED, 0.6)).shapes).toHaveLength(1);
  });

  test("a highlight is seen in full in front of the body, and faintly behind it", () => {
    const overlay = pictureOf((drawing) => drawing.rod([-0.5, 0, -1], [0.5, 0, 1], 0.05, BLUE)).body;
    const drawn = figure((drawing) => drawing.polygon(square(1, 0), RED, 1), { overlays: [overlay] });
    expect([coloursAt(drawn, -0.3, 0), coloursAt(drawn, 0.3, 0)]).toEqual([
      [RED, BLUE],
      [BLUE, BLUE],
    ]);
    expect(drawn.shapes.at(-1).ink.opacity).toBe(0.5);
  });

  // The last scene reaches past the edges of the screen and behind the eye.
  test.each([
    [1, 3],
    [2, 3],
    [3, 3],
    [4, 14],
  ])("tangle %i of faces, glass and rods agrees with ray casting", (seed, reach) => {
    const source = new Random(seed);
    const random = () => source.next();
    const point = () => [0, 0, 0].map(() => Math.fround(reach * (random() - 0.5)));
    const triangles = Array.from({ length: 24 }, (_, at) => ({
      corners: [point(), point(), point()],
      colour: `#${(0x102030 + 0x090705 * at).toString(16)}`,
      opacity: at % 2 ? 1 : 0.5,
    }));
    const rods = Array.from({ length: 12 }, () => [point(), point()]);
    const draw = (drawing) => {
      for (const { corners, colour, opacity } of triangles) drawing.polygon(corners, colour, opacity);
      for (const [from, to] of rods) drawing.rod(from, to, 0.001, BLACK);
    };
    const drawn = figure(draw, { projection: PERSPECTIVE.elements });
    const eye = new Vector3(0, 0, 6);
    function cast(x, y, others = []) {
      const ray = new Ray(eye, new Vector3(x, y, -6).normalize());
      const hits = triangles.flatMap((triangle) => {
        const corners = triangle.corners.map((corner) => new Vector3(...corner));
        const hit = ray.intersectTriangle(...corners, false, new Vector3());
        return hit && hit.z < 5.95 ? [{ ...triangle, z: hit.z }] : [];
      });
      return showing([...hits, ...others].sort((first, second) => first.z - second.z)).map(
        ({ colour }) => colour,
      );
    }
    const faces = { ...drawn, shapes: drawn.shapes.filter(({ kind }) => kind === "face") };
    for (let sample = 0; sample < 1500; sample++) {
      const [x, y] = [4 * random() - 2, 4 * random() - 2];
      expect(coloursAt(faces, x, y)).toEqual(cast(x, y));
    }
    const wrong = rods.flatMap(([from, to]) =>
      Array.from({ length: 50 }, () => new Vector3(...from).lerp(new Vector3(...to), random()))
        .map(({ x, y, z }) => [(6 * x) / (6 - z), (6 * y) / (6 - z), z])
        .filter(([x, y, z]) => z < 5 && Math.max(Math.abs(x), Math.abs(y)) < 2)
        .filter(
          ([x, y, z]) => `${coloursAt(drawn, x, y)}` !== `${cast(x, y, [{ z, colour: BLACK, opacity: 1 }])}`,
        ),
    );
    // A rod is placed to within half a pixel of where it passes through a face, and a sample may fall there.
    expect(wrong.length).toBeLessThanOrEqual(3);
  });
});

test("a face is shaded by Lambert's law, on the side that is seen", () => {
  const lighting = { ambient: 0.6, direct: 0.4, towards: [0, 1, 0] };
  const slope = square(1, 0).map(([x, y]) => [x, y, -y]);
  const expected = new Color("#808080").multiplyScalar(0.6 + 0.4 * Math.SQRT1_2).getHex() & 0xff;
  for (const points of [slope, slope.toReversed()]) {
    const svg = figureSvg(
      figure((drawing) => drawing.polygon(points, "#808080", 1), { lighting }),
      "",
    );
    expect(Math.abs(parseInt(/<path .* fill="#(..)/.exec(svg)[1], 16) - expected)).toBeLessThanOrEqual(1);
  }
});

test("words stay words in SVG and in TikZ", () => {
  const text = "</text>&\\input{x} 5% ×α₁₂ −1 ⇅ 漢";
  const drawn = figure((drawing) => drawing.polygon(square(1, 0), RED, 1), { labels: [{ ...ORIGIN, text }] });
  const svg = figureSvg(drawn, "<a>\u0000");
  expect(svg).toContain("<title>&lt;a&gt; </title>");
  expect(svg).toContain(">&lt;/text&gt;&amp;\\input{x} 5% ×α₁₂ −1 ⇅ 漢</text>");
  const tikz = figureTikz(drawn, "a\n\\input{x}");
  expect(tikz).not.toContain("\\input");
  expect(tikz).toContain(
    String.raw`\&\textbackslash{}input\{x\} 5\% \ensuremath{\times}\ensuremath{\alpha}\ensuremath{{}_{12}} \ensuremath{-}1 \ensuremath{{\uparrow}{\downarrow}} [U+6F22]};`,
  );
});

test("TikZ names its colours, has y upwards, and fits the text of a page", () => {
  const draw = (drawing) => {
    drawing.ball([-1.8, 1, 0], 0.1, RED);
    drawing.ball([1.8, -1, 0], 0.1, BLUE);
  };
  const tikz = figureTikz(figure(draw, { size: { width: 2000, height: 2000 }, labels: [] }), "");
  expect(tikz).toContain("\\definecolor{red1}{HTML}{FF0000}");
  const [red, blue] = ["red1", "blue1"].map((name) =>
    tikz.split(`\\fill[${name}] (`)[1].split(/[,)]/, 2).map(Number),
  );
  expect(red[1]).toBeGreaterThan(blue[1]);
  expect(blue[0]).toBeGreaterThan(300);
  expect(blue[0]).toBeLessThan(345);
});

test("an empty view, a huge one and a cancelled export are refused", () => {
  expect(() => figure((drawing) => drawing.polygon(square(1, 0, 9), RED, 1))).toThrow(
    "Nothing of the picture",
  );
  const picture = pictureOf((drawing) => drawing.polygon(square(1, 0), RED, 1));
  const lines = { numbers: new Float32Array(6 * MOST_PRIMITIVES), colours: new Float32Array() };
  expect(() => figureOf({ ...picture, body: { ...picture.body, lines } }, new ProgressTracker())).toThrow(
    "at most 300,000",
  );
  expect(() => figureOf(picture, new ProgressTracker({ cancelFlag: Int32Array.of(1) }))).toThrow(/cancel/i);
});
