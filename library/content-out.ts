/** This file turns the engine's contents into those that the library shows. */
import { InputError } from "../engine/errors.ts";
import { filterOf } from "../engine/formats/rga/filter-element.ts";
import { readAngleList, readHypersurfaceList } from "../engine/formats/rga/list-element.ts";
import { readSurfaceList } from "../engine/formats/rga/read-surface-list.ts";
import { fractionsOf } from "../engine/normal/angle-structures.ts";
import type { Allowed } from "../engine/normal/filter.ts";
import { spellFraction } from "../engine/notation/fraction.ts";
import type { ListContent } from "../engine/packet/content.ts";
import { Packet as Node, type PacketContent } from "../engine/packet/packet.ts";
import type { ContentOf, SurfaceFilter } from "./content.ts";
import { Link } from "./link.ts";
import { NormalSurface } from "./normal.ts";
import { Triangulation } from "./triangulation.ts";

/** Each shown content remembers the engine's, so that a copy in another packet is still written as it was read. */
export const ORIGINALS = new WeakMap<object, PacketContent>();

/** `find` gives the packet for a node that is in the same tree. */
export function shownContent<Packet>(
  content: PacketContent,
  find: (node: Node) => Packet | null,
): ContentOf<Packet> {
  const shown = Object.freeze(show(content, find));
  ORIGINALS.set(shown, content);
  return shown;
}

/** Listing a census must not parse it, so the fields are read together when one is first asked for. */
function lazily<Type extends string, Fields extends object>(
  type: Type,
  names: (keyof Fields & string)[],
  read: () => Fields,
): Fields & { type: Type } {
  let fields: Fields | undefined;
  const content = { type };
  for (const name of names)
    Object.defineProperty(content, name, { enumerable: true, get: () => (fields ??= read())[name] });
  return content as Fields & { type: Type };
}

function show<Packet>(content: PacketContent, find: (node: Node) => Packet | null): ContentOf<Packet> {
  switch (content.type) {
    case "text":
    case "graph":
      return { type: "text", text: content.text };
    case "triangulation":
    case "snappea":
      return lazily(content.type, ["triangulation"], () => ({
        triangulation: new Triangulation(content.read()),
      }));
    case "link":
      return lazily("link", ["link"], () => ({ link: new Link(content.read()) }));
    case "spatial-link":
      return lazily("spatial-link", ["components", "radius"], () => structuredClone(content.read()));
    case "attachment":
      return lazily("attachment", ["filename", "bytes"], () => ({
        filename: content.filename,
        bytes: content.read().slice(),
      }));
    case "script": {
      const variables = content.variables.map(({ name, packet }) => [name, packet && find(packet)] as const);
      return {
        type: "script",
        lines: Object.freeze(content.code === "" ? [] : content.code.replace(/\r?\n$/, "").split(/\r?\n/)),
        variables: Object.freeze(Object.fromEntries(variables)),
      };
    }
    case "surfaces":
      return showSurfaces(content);
    case "angles":
      return showAngles(content);
    case "hypersurfaces":
      return showHypersurfaces(content);
    case "filter":
      return lazily("filter", ["filter"], () => ({ filter: showFilter(content) }));
    default:
      return { type: content.type };
  }
}

function sourceOf({ source }: ListContent, dimension = 3): Triangulation {
  if (source?.dimension === dimension) return new Triangulation(source.read());
  throw new InputError(
    `The file lacks the ${dimension}-dimensional triangulation that this list was made from.`,
  );
}

function showSurfaces(content: ListContent): ContentOf<never> {
  return lazily("surfaces", ["triangulation", "coordinates", "which", "surfaces"], () => {
    const triangulation = sourceOf(content);
    const value = Triangulation.unwrap(triangulation);
    const { coordinates, which, surfaces } = readSurfaceList(content.stored, value);
    const shown = surfaces.map(
      ({ name, vector }) => new NormalSurface({ triangulation: value, discs: vector }, name),
    );
    return { triangulation, coordinates, which, surfaces: Object.freeze(shown) };
  });
}

function showAngles(content: ListContent): ContentOf<never> {
  return lazily("angles", ["triangulation", "tautOnly", "structures"], () => {
    const triangulation = sourceOf(content);
    const { tautOnly, structures } = readAngleList(content.stored, triangulation.size);
    return {
      triangulation,
      tautOnly,
      structures: structures.map((angles) => fractionsOf(angles).map(spellFraction)),
    };
  });
}

function showHypersurfaces(content: ListContent): ContentOf<never> {
  return lazily("hypersurfaces", ["triangulation", "coordinates", "hypersurfaces"], () => {
    const triangulation = sourceOf(content, 4);
    const { hasTetrahedra, hypersurfaces } = readHypersurfaceList(content.stored, triangulation.size);
    return {
      triangulation,
      coordinates: hasTetrahedra ? ("standard" as const) : ("prism" as const),
      hypersurfaces,
    };
  });
}

function showFilter(content: PacketContent): SurfaceFilter | "and" | "or" {
  const filter = filterOf(new Node("", content))!;
  if (filter.kind !== "properties") return filter.kind;
  const values = (allowed: Allowed): boolean[] =>
    [true, false].filter((value) => allowed.includes(value ? "T" : "F"));
  const { euler, orientable, compact, realBoundary } = filter;
  return {
    ...(euler.length > 0 && { euler: [...euler] }),
    ...(orientable !== "TF" && { orientable: values(orientable) }),
    ...(compact !== "TF" && { compact: values(compact) }),
    ...(realBoundary !== "TF" && { realBoundary: values(realBoundary) }),
  };
}
