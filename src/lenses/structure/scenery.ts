/** Gives the marks of a picture of blocks their colours, weights and words. */
import { add, between, centroid, withLength, type Point } from "../../../engine/maths/point.ts";
import { asText } from "../../../engine/notation/typeset.ts";
import type { WeightedEdge } from "../../../engine/shapes/blocks/block-picture.ts";
import type { Mark } from "../../../engine/shapes/blocks/maquette.ts";
import type { Element, Exhibition } from "../../../workers/jobs/structure-model.ts";
import type { Scenery } from "../../../workers/shared/exhibit.ts";
import { arrowCount, colourOf, tint, type StageTheme } from "../../stage/colours.ts";
import { annulusTarget, elementTarget, sideLetter } from "./elements.ts";

/** The radii of wires. */
const [FINE, PLAIN, HEAVY] = [0.009, 0.016, 0.026];
/** No block has this red, so it can stand for a second family of curves. */
const RED = "#e5303a";
const MIRROR = "#8fb8d8";

/** Fibres of neighbouring pieces, and the two hinges of a chain, are told apart by these colours. */
function alternating(number: number, { ink }: StageTheme): string {
  return number % 2 === 0 ? ink : RED;
}

export function sceneryOf(
  { marks, openMarks, torusMarks }: Exhibition,
  elements: readonly Element[],
  theme: StageTheme,
): Scenery[] {
  const targets = elements.map(elementTarget);
  return marks.map((mark) => {
    const { group, annulus } = mark;
    const element = elements.at(group);
    const words = { open: openMarks.get(group) ?? [], tori: torusMarks, share: asText(element?.share ?? "") };
    const target = element && annulus !== undefined ? annulusTarget(element, annulus) : targets.at(group);
    return { ...lookOf(mark, theme, words), group, target };
  });
}

interface Words {
  readonly open: readonly string[];
  readonly tori: readonly string[];
  readonly share: string;
}

function lookOf({ kind, points, group, number = 0 }: Mark, theme: StageTheme, words: Words): Scenery {
  const { ink, wire: grey } = theme;
  const own = colourOf(group);
  const sheet = (colour: string, opacity: number): Scenery => ({ kind: "sheet", points, colour, opacity });
  const wire = (colour: string, radius: number, arrows = 0): Scenery => ({
    kind: "wire",
    points,
    colour,
    radius,
    arrows,
  });
  const sign = (text: string): Scenery => ({ kind: "sign", point: points[0], colour: ink, text });
  switch (kind) {
    case "cell":
    case "wall":
      return sheet(own, 0.3);
    case "mirror":
      return sheet(MIRROR, 0.38);
    case "band":
      return sheet(tint(own, theme.tint), 1);
    case "torus":
      return sheet(theme.open, 0.22);
    case "outline":
    case "rim":
      return wire(own, FINE);
    case "mirror edge":
      return wire(ink, PLAIN);
    case "fibre":
    case "torus curve":
      return wire(alternating(number, theme), PLAIN, 1);
    case "parallel curve":
      return wire(alternating(number, theme), PLAIN);
    case "core":
      return wire(alternating(number, theme), HEAVY);
    case "winding fibre":
      return wire(own, 0.024);
    case "paired side":
    case "paired top":
      return wire(ink, 0.022, arrowCount(number));
    case "open side":
    case "open top":
      return wire(grey, HEAVY);
    case "hinge":
      return wire(alternating(number, theme), HEAVY);
    case "fold":
      return wire(ink, HEAVY, 1);
    case "pairing":
      return wire(grey, HEAVY, 1);
    case "link":
      return wire(grey, HEAVY);
    case "glint":
    case "torus edge":
      return wire(grey, FINE);
    case "fibre label":
      return sign(words.share);
    case "side label":
      return sign(sideLetter(number));
    case "reversing side label":
      return sign(`${sideLetter(number)} ⇅`);
    case "open label":
      return sign(words.open[number]);
    case "torus label":
      return sign(words.tori[number]);
  }
}

/** How far a weight is written from its edge. */
const WEIGHT_MARGIN = 0.24;

/** The three edges on top of a layered solid torus, with their weights. The newest, which goes next, is red. */
export function weightScenery(edges: readonly WeightedEdge[], group: number, { ink }: StageTheme): Scenery[] {
  const middle = centroid(edges.flatMap(({ ends }) => ends));
  return edges.flatMap(({ ends, weight, isNewest }): Scenery[] => {
    const colour = isNewest ? RED : ink;
    const half: Point = between(...ends, 0.5);
    const point = add(half, withLength(add(half, middle, -1), WEIGHT_MARGIN));
    return [
      { kind: "wire", points: ends, radius: HEAVY, colour, group },
      { kind: "sign", point, text: weight, isProminent: true, colour, group },
    ];
  });
}
