/** What the Structure lens draws on the stage. */
import type { Mark } from "../../../engine/shapes/blocks/maquette.ts";
import type { AnnulusModel, Element, Exhibition } from "../../../workers/jobs/structure-model.ts";
import { colourOf, mixed, type StageTheme } from "../../stage/colours.ts";
import type { Paint } from "../../state/selection.ts";
import { annulusColour, isLayered, layerColour } from "./elements.ts";
import { sceneryOf, weightScenery } from "./scenery.ts";

/** The block that is being looked at, and how. */
export interface Focus {
  readonly element: Element;
  readonly isolated: boolean;
  /** How many layers have been taken off a layered solid torus. */
  readonly peeled: number;
}

export function portsOf({ triangles }: AnnulusModel): number[] {
  return triangles.map(({ simplex, facet }) => 4 * simplex + facet);
}

/** Colours the tetrahedra by block, with the layers of each in order, and stands the blocks up if there is a picture. */
export function paintBlocks(
  elements: readonly Element[],
  exhibition: Exhibition | null,
  theme: StageTheme,
): Paint {
  const simplexColours: string[] = [];
  const facetColours = new Map<number, string>();
  for (const element of elements) {
    const colour = colourOf(element.index);
    element.tetrahedra.forEach((simplex, layer) => {
      simplexColours[simplex] = isLayered(element) ? layerColour(element, layer) : colour;
    });
    if (element.kind === "mobius")
      for (const port of portsOf(element.annuli[0])) facetColours.set(port, mixed(colour, theme.tint, 0.62));
  }
  if (!exhibition) return { simplexColours, facetColours };
  return {
    simplexColours,
    facetColours,
    exhibit: exhibition.exhibit,
    scenery: sceneryOf(exhibition, elements, theme),
  };
}

export function paintFocus(
  whole: Paint,
  focus: Focus,
  exhibition: Exhibition | null,
  theme: StageTheme,
): Paint {
  const paint = focus.isolated ? isolating(whole, focus.element, theme) : whole;
  if (focus.element.weights.length > 0) return peeling(paint, focus, exhibition, theme);
  return focus.isolated
    ? { ...paint, scenery: paint.scenery?.filter(({ group }) => group === focus.element.index) }
    : paint;
}

/** Shows one block alone, with its annuli in the colours of its neighbours and arrows along their fibres. */
function isolating(whole: Paint, element: Element, { ink }: StageTheme): Paint {
  const facetColours = new Map(whole.facetColours);
  element.annuli.forEach((annulus, at) => {
    for (const port of portsOf(annulus)) facetColours.set(port, annulusColour(element, at));
  });
  const arrows = element.annuli.flatMap(({ fibres }) => fibres.map((edge) => ({ ...edge, colour: ink })));
  const only =
    element.kind === "mobius" ? [...new Set(arrows.map(({ simplex }) => simplex))] : element.tetrahedra;
  return { ...whole, facetColours, arrows, only };
}

/** Takes layers off a layered solid torus, and shows the weights that are left. All else turns to glass. */
function peeling(
  paint: Paint,
  { element, isolated, peeled }: Focus,
  exhibition: Exhibition | null,
  theme: StageTheme,
): Paint {
  const { index, tetrahedra } = element;
  const left = tetrahedra.length - peeled;
  const own = new Set(tetrahedra);
  const edges = exhibition?.layers.get(index)?.[left - 1];
  const hidden = tetrahedra.slice(left);
  // Other blocks keep only their floor, and a lens space's last fold goes with its last layer.
  const isKept = ({ kind, group, tetrahedron = -1 }: Mark): boolean =>
    group === index ? !hidden.includes(tetrahedron) : !isolated && (kind === "cell" || kind === "outline");
  const kept = exhibition && paint.scenery?.filter((_, at) => isKept(exhibition.marks[at]));
  return {
    ...paint,
    hidden,
    glass: paint.simplexColours?.flatMap((_, simplex) => (own.has(simplex) ? [] : [simplex])),
    scenery: [...(kept ?? []), ...weightScenery(edges ?? [], index, theme)],
  };
}
