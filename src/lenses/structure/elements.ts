/** How blocks and other parts are named, coloured and pointed at. */
import type { Side } from "../../../engine/manifold/blocks/region.ts";
import { capitalised, countSimplices } from "../../../engine/words.ts";
import type { AnnulusModel, Element } from "../../../workers/jobs/structure-model.ts";
import { facetCell, regionTarget, type Target } from "../../../workers/shared/target.ts";
import { colourOf, markOf, mixed } from "../../stage/colours.ts";

export const KINDS: Readonly<Record<Element["kind"], { readonly title: string; readonly about: string }>> = {
  prism: {
    title: "triangular prism",
    about: "Three tetrahedra in a prism whose top is glued to its bottom.",
  },
  cube: { title: "cube", about: "Six tetrahedra in a cube whose top is glued to its bottom." },
  layering: {
    title: "layering",
    about: "One flat tetrahedron between two annuli, which turns their diagonal.",
  },
  reflector: {
    title: "reflector strip",
    about: "A ring of Möbius bands, whose cores are half fibres: a mirror in the base.",
  },
  "solid-torus": {
    title: "layered solid torus",
    about:
      "One tetrahedron folded into a solid torus, and each further one layered over an edge of its boundary.",
  },
  mobius: {
    title: "Möbius band",
    about: "No tetrahedron at all: the annulus's two triangles are folded together.",
  },
  chain: { title: "layered chain", about: "Tetrahedra layered one on another between two hinge edges." },
  plug: { title: "two-tetrahedron plug", about: "Two tetrahedra that close up the three annuli." },
  layers: { title: "layering", about: "Flat tetrahedra on a torus, each of which changes its curves." },
  "thin-bundle": { title: "thin I-bundle", about: "A torus times an interval, one tetrahedron thick." },
  whole: { title: "whole triangulation", about: "It is known by its signature." },
};

export function elementKey({ index }: Element): string {
  return `element ${index}`;
}

export function describeElement({ kind, name, tetrahedra }: Element): string {
  return `${name}: ${KINDS[kind].title}, ${countSimplices(3, tetrahedra.length)}`;
}

export function elementTarget(element: Element): Target {
  const target = regionTarget(3, elementKey(element), describeElement(element), element.tetrahedra);
  return element.kind === "mobius" ? { ...target, cells: cellsOf(element.annuli[0]) } : target;
}

function cellsOf({ triangles }: AnnulusModel): Target["cells"] {
  return triangles.map((triangle) => facetCell(3, triangle));
}

export function annulusKey(element: Element, annulus: number): string {
  return `${elementKey(element)} annulus ${annulus}`;
}

export function annulusTarget(element: Element, annulus: number): Target {
  const label = `Annulus ${annulus + 1} of the ${KINDS[element.kind].title}`;
  return { key: annulusKey(element, annulus), label, cells: cellsOf(element.annuli[annulus]) };
}

export function titleOf({ kind }: Element): string {
  return capitalised(KINDS[kind].title);
}

export function isLayered({ kind }: Element): boolean {
  return kind === "solid-torus" || kind === "chain" || kind === "layers";
}

/** The colours of layers run from dark at the base to light at the last, and alternate so that each stands out. */
export function layerColour(element: Element, layer: number): string {
  const count = element.tetrahedra.length;
  const lightness = count > 1 ? (0.35 * layer) / (count - 1) + (layer % 2 === 0 ? -0.15 : 0.3) : 0;
  return mixed(colourOf(element.index), lightness < 0 ? "#000000" : "#ffffff", Math.abs(lightness));
}

/** An annulus of an isolated block has the colour of the block beyond it, and grey if there is none. */
export function annulusColour(element: Element, annulus: number): string {
  const beyond = element.beyond[annulus];
  if (beyond === element.index) return mixed(colourOf(beyond), "#ffffff", 0.55);
  return beyond === undefined ? "#8b92a1" : colourOf(beyond);
}

export function sideKey({ block, annulus }: Side): string {
  return `${block} ${annulus}`;
}

/** The letter on both sides of a pair on the rim of a base. */
export function sideLetter(pair: number): string {
  return markOf(pair).toLowerCase();
}
