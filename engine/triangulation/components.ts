import { sign } from "../maths/permutation.ts";
import { BOUNDARY, type Triangulation } from "./triangulation.ts";

/** The connected components, found by a breadth-first search of the dual graph from each least simplex. */
export interface Components {
  readonly count: number;
  readonly componentOf: Int32Array;
  /** The simplices in the order met: component c is `order[starts[c]]` up to before `order[starts[c + 1]]`. */
  readonly order: Int32Array;
  readonly starts: readonly number[];
  /** Whether each component is orientable. */
  readonly orientable: readonly boolean[];
  /** Each simplex has the orientation ±1, and these agree across every gluing of an orientable component. */
  readonly orientations: Int8Array;
  /** Each simplex's facet towards its parent in a maximal forest of the dual graph, or −1 at a root. */
  readonly parentFacets: Int8Array;
}

export function componentsOf(triangulation: Triangulation): Components {
  return triangulation.derived("components", () => findComponents(triangulation));
}

export function simplicesOfComponent({ order, starts }: Components, component: number): Int32Array {
  return order.subarray(starts[component], starts[component + 1]);
}

/** Each component lists its simplices in increasing order. */
export function simplicesByComponent(triangulation: Triangulation): number[][] {
  const { componentOf } = componentsOf(triangulation);
  const components: number[][] = [];
  for (let simplex = 0; simplex < triangulation.size; simplex++)
    (components[componentOf[simplex]] ??= []).push(simplex);
  return components;
}

export function isConnected(triangulation: Triangulation): boolean {
  return componentsOf(triangulation).count <= 1;
}

export function isOrientable(triangulation: Triangulation): boolean {
  return componentsOf(triangulation).orientable.every(Boolean);
}

/** Whether the vertex numbers themselves orient a triangulation, which is when every gluing is odd. */
export function isOriented(triangulation: Triangulation): boolean {
  return gluingSigns(triangulation).every((value) => value <= 0);
}

/** The sign of each port's gluing, or 0 on the boundary. */
export function gluingSigns(triangulation: Triangulation): Int8Array {
  return triangulation.derived("gluing signs", () => {
    const { neighbours, gluings } = triangulation;
    const corners = triangulation.dimension + 1;
    const signs = new Int8Array(neighbours.length);
    for (let port = 0; port < signs.length; port++) {
      if (neighbours[port] !== BOUNDARY) signs[port] = sign(gluings, port * corners, corners);
    }
    return signs;
  });
}

type ComponentSearch = Pick<Components, "componentOf" | "order" | "orientations" | "parentFacets">;

function findComponents(triangulation: Triangulation): Components {
  const { size } = triangulation;
  const search: ComponentSearch = {
    componentOf: new Int32Array(size).fill(-1),
    order: new Int32Array(size),
    orientations: new Int8Array(size),
    parentFacets: new Int8Array(size).fill(-1),
  };
  const starts = [0];
  const orientable: boolean[] = [];
  for (let root = 0; root < size; root++) {
    if (search.componentOf[root] >= 0) continue;
    const start = starts[orientable.length];
    search.componentOf[root] = orientable.length;
    search.orientations[root] = 1;
    search.order[start] = root;
    const found = spread(triangulation, search, start);
    starts.push(found.end);
    orientable.push(found.orientable);
  }
  const { componentOf, order, orientations, parentFacets } = search;
  return { count: orientable.length, componentOf, order, starts, orientable, orientations, parentFacets };
}

function spread(
  triangulation: Triangulation,
  search: ComponentSearch,
  start: number,
): { end: number; orientable: boolean } {
  const { componentOf, order, orientations, parentFacets } = search;
  const corners = triangulation.dimension + 1;
  const signs = gluingSigns(triangulation);
  let end = start + 1;
  let orientable = true;
  for (let next = start; next < end; next++) {
    const simplex = order[next];
    for (let facet = 0; facet < corners; facet++) {
      const neighbour = triangulation.neighbour(simplex, facet);
      if (neighbour === BOUNDARY) continue;
      const orientation = -signs[simplex * corners + facet] * orientations[simplex];
      if (componentOf[neighbour] < 0) {
        componentOf[neighbour] = componentOf[simplex];
        orientations[neighbour] = orientation;
        parentFacets[neighbour] = triangulation.image(simplex, facet, facet);
        order[end++] = neighbour;
      } else if (orientations[neighbour] !== orientation) orientable = false;
    }
  }
  return { end, orientable };
}
