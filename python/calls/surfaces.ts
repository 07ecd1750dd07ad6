/** These are Python's calls on normal surfaces and angle structures. */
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
import { isList, isTriangulated, type ListContent } from "../../engine/packet/content.ts";
import type { Packet } from "../../engine/packet/packet.ts";
import type { Calls, Context, Run } from "../context.ts";
import { Draft } from "../draft.ts";
import { held } from "../wire.ts";
import { described } from "./packets.ts";

/** What is needed to store a list of surfaces or of angle structures in a packet. */
interface StorableList {
  readonly type: "surfaces" | "angles";
  readonly source: Draft;
  readonly element: () => ListContent["stored"];
}

/** Finds the packet that still holds the triangulation of a list. It is nearly always the parent. */
function originOf(list: Packet, { drafts }: Context): Packet | null {
  drafts.flush();
  const { content, parent, root } = list;
  const isOrigin = (packet: Packet): boolean => isList(content) && packet.content === content.source;
  return parent && isOrigin(parent) ? parent : (root.find(isOrigin) ?? null);
}

function readList(list: Packet, context: Context): object {
  const origin = originOf(list, context);
  const { content } = list;
  if (!isList(content) || !content.source)
    throw new InputError("The file lacks the triangulation that this list was made from.");
  const source = origin
    ? context.drafts.of(origin).clone()
    : new Draft(content.source.read(), content.source.type === "snappea" ? "" : null);
  return content.type === "angles"
    ? anglesOf(source, readAngleList(content.stored, source.size))
    : surfacesOf(source, readSurfaceList(content.stored, source.value));
}

/** A list shares the content of the packet that it came from, if that is unchanged, so that a file says it once. */
function listContent(
  { type, source, element }: StorableList,
  origin: Packet | null,
  { drafts }: Context,
): object {
  drafts.flush();
  const isSame = origin && drafts.of(origin).value === source.value && isTriangulated(origin.content);
  return { type, source: isSame ? origin.content : source.content, stored: element() };
}

function surfacesOf(source: Draft, list: SurfaceList): object {
  const [triangulation, { coordinates, which, surfaces }] = [source.value, list];
  return {
    list: held<StorableList>({
      type: "surfaces",
      source,
      element: () => surfaceListElement(list, source.size),
    }),
    source: held(source),
    coordinates,
    which,
    surfaces: surfaces.map(({ name, vector }) => [name, held({ triangulation, discs: vector })]),
  };
}

function angleData(structure: AngleStructure): unknown {
  return { angles: fractionsOf(structure), kind: angleKind(structure) };
}

function anglesOf(source: Draft, list: AngleList): object {
  return {
    list: held<StorableList>({ type: "angles", source, element: () => angleListElement(list) }),
    source: held(source),
    tautOnly: list.tautOnly,
    structures: list.structures.map(angleData),
  };
}

export function surfaceCalls(context: Context, run: Run): Calls {
  return {
    originOf: (list: Packet) => described(originOf(list, context)),
    readList: (list: Packet) => readList(list, context),
    listContent: (list: StorableList, origin: Packet | null) => held(listContent(list, origin, context)),

    enumerateSurfaces(draft: Draft, coordinates: Coordinates, which: "vertex" | "fundamental") {
      const found = run("normalSurfaces", draft.value, { which, coordinates });
      const surfaces = found.map(({ discs }) => ({ name: "", vector: discs }));
      return surfacesOf(draft.clone(), { coordinates, which, surfaces });
    },
    discs: ({ discs }: NormalSurface) => discs,
    surfaceProperties: (surface: NormalSurface) => propertiesOf(surface, context.progress),
    edgeWeights,
    boundarySlopes,
    findSphereOrDisc(draft: Draft) {
      const surface = findSphereOrDisc(draft.value, context.progress);
      return surface && held(surface);
    },
    /** A combination's parts are packets of their own, and are left out. */
    filterSettings: (packet: Packet) => ({ ...filterOf(packet), parts: null }),
    accepts: (filter: Packet, surface: NormalSurface) =>
      accepts(filterOf(filter)!, propertiesOf(surface, context.progress)),

    enumerateAngles(draft: Draft, tautOnly: boolean) {
      const { structures } = run("angleStructures", draft.value, { kind: tautOnly ? "taut" : "vertex" });
      return anglesOf(draft.clone(), { tautOnly, structures });
    },
    strictAngleStructure({ value }: Draft) {
      const { structure } = run("strictAngleStructure", value, {});
      return structure && angleData(structure);
    },
  };
}
