/** Normal surfaces and angle structures. */
import { InputError } from "../../engine/errors.ts";
import { filterOf } from "../../engine/formats/rga/filter-element.ts";
import {
  angleListElement,
  readAngleList,
  surfaceListElement,
} from "../../engine/formats/rga/list-element.ts";
import { readSurfaceList } from "../../engine/formats/rga/read-surface-list.ts";
import { boundarySlopes } from "../../engine/hyperbolic/boundary-slopes.ts";
import { angleKind, fractionsOf, type AngleStructure } from "../../engine/normal/angle-structures.ts";
import type { Coordinates, NormalSurface } from "../../engine/normal/coordinates.ts";
import { accepts } from "../../engine/normal/filter.ts";
import { findSphereOrDisc } from "../../engine/normal/find-sphere.ts";
import type { AngleList, SurfaceList } from "../../engine/normal/lists.ts";
import { edgeWeights, propertiesOf } from "../../engine/normal/properties.ts";
import {
  isList,
  isTriangulated,
  type ListContent,
  type TriangulatedContent,
} from "../../engine/packet/content.ts";
import type { Packet } from "../../engine/packet/packet.ts";
import type { Triangulation } from "../../engine/triangulation/triangulation.ts";
import type { Calls, Context, Run } from "../context.ts";
import { Draft } from "../draft.ts";
import { held, type Held } from "../wire.ts";
import { described } from "./packets.ts";
import { drafted } from "./triangulations.ts";

interface Surfaces extends SurfaceList {
  readonly source: Draft;
}

interface Angles extends AngleList {
  readonly source: Draft;
}

/** The packet that still holds the triangulation of a list. It is nearly always the parent. */
function originOf(list: Packet, { drafts }: Context): Packet | null {
  drafts.flush();
  const { content, parent, root } = list;
  const isOrigin = (packet: Packet): boolean => isList(content) && packet.content === content.source;
  return parent && isOrigin(parent) ? parent : (root.find(isOrigin) ?? null);
}

function sourceOf(list: Packet, context: Context): { source: Draft; stored: ListContent["stored"] } {
  const origin = originOf(list, context);
  const { content } = list;
  if (!isList(content) || !content.source)
    throw new InputError("The file lacks the triangulation that this list was made from.");
  const source = origin
    ? context.drafts.of(origin).clone()
    : new Draft(content.source.read(), content.source.type === "snappea" ? "" : null);
  return { source, stored: content.stored };
}

function surfacesOf(list: Surfaces): unknown {
  const { source, coordinates, which, surfaces } = list;
  const triangulation = source.value;
  return {
    list: held(list),
    source: held(source),
    coordinates,
    which,
    surfaces: surfaces.map(({ name, vector }) => [name, held({ triangulation, discs: vector })]),
  };
}

function angleData(structure: AngleStructure): unknown {
  return { angles: fractionsOf(structure), kind: angleKind(structure) };
}

function anglesOf(list: Angles): unknown {
  return {
    list: held(list),
    source: held(list.source),
    tautOnly: list.tautOnly,
    structures: list.structures.map(angleData),
  };
}

export function surfaceCalls(context: Context, run: Run): Calls {
  /** The content of the packet that the list was made from, while that holds the same; so a file says it only once. */
  function sourceContent(
    triangulation: Triangulation,
    source: Draft,
    origin: Packet | null,
  ): TriangulatedContent {
    context.drafts.flush();
    const isSame =
      origin && context.drafts.of(origin).value === triangulation && isTriangulated(origin.content);
    return (isSame ? origin.content : source.content) as TriangulatedContent;
  }

  return {
    originOf: (list: Packet) => described(originOf(list, context)),
    enumerateSurfaces(draft: Draft, coordinates: Coordinates, which: "vertex" | "fundamental") {
      const found = run("normalSurfaces", draft.value, { which, coordinates });
      return surfacesOf({
        source: draft.clone(),
        coordinates,
        which,
        surfaces: found.map(({ discs }) => ({ name: "", vector: discs })),
      });
    },
    readSurfaces(packet: Packet) {
      const { source, stored } = sourceOf(packet, context);
      return surfacesOf({ source, ...readSurfaceList(stored, source.value) });
    },
    surfacesContent: (list: Surfaces, origin: Packet | null): Held<ListContent> =>
      held({
        type: "surfaces",
        source: sourceContent(list.source.value, list.source, origin),
        stored: surfaceListElement(list, list.source.size),
      }),
    discs: ({ discs }: NormalSurface) => discs,
    surfaceProperties: (surface: NormalSurface) => propertiesOf(surface, context.progress),
    edgeWeights,
    boundarySlopes,
    crush: (surface: NormalSurface) => drafted(run("crush", surface, {})),
    cutAlong: (surface: NormalSurface) => drafted(run("cutAlong", surface, {})),
    findSphereOrDisc(draft: Draft) {
      const surface = findSphereOrDisc(draft.value, context.progress);
      return surface && held(surface);
    },
    /** A combination's parts are packets of their own, and are left out. */
    filterSettings: (packet: Packet) => ({ ...filterOf(packet), parts: null }),
    accepts: (filter: Packet, surface: NormalSurface) =>
      accepts(filterOf(filter)!, propertiesOf(surface, context.progress)),

    enumerateAngles: (draft: Draft, tautOnly: boolean) =>
      anglesOf({
        source: draft.clone(),
        tautOnly,
        structures: run("angleStructures", draft.value, { kind: tautOnly ? "taut" : "vertex" }).structures,
      }),
    readAngles(packet: Packet) {
      const { source, stored } = sourceOf(packet, context);
      return anglesOf({ source, ...readAngleList(stored, source.size) });
    },
    anglesContent: (list: Angles, origin: Packet | null): Held<ListContent> =>
      held({
        type: "angles",
        source: sourceContent(list.source.value, list.source, origin),
        stored: angleListElement(list),
      }),
    strictAngleStructure({ value }: Draft) {
      const { structure } = run("strictAngleStructure", value, {});
      return structure && angleData(structure);
    },
  };
}
