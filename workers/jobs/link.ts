import { loadLinkProperty, type LinkComputationName } from "../../engine/catalogue/links.ts";
import { readLinkCode, readLinkCodes } from "../../engine/formats/link/codes.ts";
import { firstReading } from "../../engine/formats/link/tokens.ts";
import type { LinkDiagram } from "../../engine/link/diagram.ts";
import { drawLink, type LinkDrawing } from "../../engine/link/drawing/draw.ts";
import {
  boundingBox,
  componentLength,
  tubeRadius,
  type SpatialLink,
} from "../../engine/link/spatial-link.ts";
import { midpoint, segmentLength, type Point } from "../../engine/maths/space.ts";
import type { ProgressTracker } from "../../engine/progress/progress-tracker.ts";

export interface TypedLinks {
  /** The label is empty where the text gives none. */
  readonly links: readonly { readonly label: string; readonly diagram: LinkDiagram }[];
  readonly notes: readonly string[];
}

/** Several lines are a list or a table, or else one code. One bad line refuses them all, since it can be corrected. */
export function readLink(text: string): TypedLinks {
  const notes = new Set<string>();
  const onNote = (note: string): unknown => notes.add(note);
  function asOneCode(): TypedLinks["links"] {
    notes.clear();
    return [{ label: "", diagram: readLinkCode(text, onNote) }];
  }
  function asList(): TypedLinks["links"] {
    return [...readLinkCodes(text, onNote).walk()].flatMap(({ packet: { label, content } }) =>
      content.type === "link" ? [{ label, diagram: content.read() }] : [],
    );
  }
  return {
    links: text.trim().includes("\n") ? firstReading(asList, asOneCode) : asOneCode(),
    notes: [...notes],
  };
}

/** A code or a polynomial, as Regina spells it. */
export async function spellLinkProperty(
  diagram: LinkDiagram,
  property: LinkComputationName,
  progress: ProgressTracker,
): Promise<string> {
  return (await loadLinkProperty(property))(diagram, progress) as string;
}

export function drawDiagram(diagram: LinkDiagram, _: null, progress: ProgressTracker): LinkDrawing {
  return drawLink(diagram, progress);
}

export interface SpatialMeasures {
  readonly centre: Point;
  /** The diagonal of the box around the link. */
  readonly size: number;
  readonly radius: number;
  readonly lengths: readonly number[];
}

export function measureSpatialLink(link: SpatialLink): SpatialMeasures {
  const box = boundingBox(link);
  return {
    centre: midpoint(box),
    size: segmentLength(box),
    radius: tubeRadius(link),
    lengths: link.components.map(componentLength),
  };
}
