import { Mesh, Raycaster, Vector2, Vector3, type Camera, type Object3D } from "three";
import { countBits } from "../../../engine/maths/bits.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
import { verticesOf } from "../../../engine/triangulation/skeleton/face-numbering.ts";
import { slotAt } from "../../../engine/triangulation/skeleton/face-table.ts";
import {
  faceTarget,
  facetTarget,
  portsContaining,
  simplexTarget,
  type Cell,
  type Target,
} from "../../../workers/shared/target.ts";
import type { Scene } from "../scene.ts";
import type { Batch, Pickable } from "./drawing.ts";
import { cornersOf } from "./placement.ts";
import { isIdeal, type Sketch } from "./sketch.ts";

/** The pointer is on an edge or a corner within this distance of it, since they are too thin to hit exactly. */
const NEAR_PIXELS = 5;
/** On a small face that distance is at most this share of its shortest side, so that the face can still be picked. */
const NEAR_SHARE = 0.1;
/** Where the pointer misses everything, rays in these directions from it look for the outline. */
const AROUND = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
/** The most simplices for which those rays are cast, since each ray is tested against every shape. */
const LARGEST_WITH_NEAR_RAYS = 200;

/** What the pointer is on, at a place in pixels within a picture of the given size. */
export function targetAt(
  sketch: Sketch,
  world: Object3D,
  camera: Camera,
  [x, y]: readonly number[],
  { width, height }: { width: number; height: number },
): Target | null {
  const meshes = world.children.filter((child) => child instanceof Mesh && child.userData.cells);
  const raycaster = new Raycaster();
  function pickedAt(across: number, down: number): Pickable | undefined {
    raycaster.setFromCamera(new Vector2((2 * across) / width - 1, 1 - (2 * down) / height), camera);
    return raycaster
      .intersectObjects(meshes, false)
      .map(
        ({ object, instanceId, faceIndex }) =>
          (object.userData.cells as Batch["cells"])[instanceId ?? faceIndex!],
      )
      .find(Boolean);
  }
  const around = sketch.simplices.length > LARGEST_WITH_NEAR_RAYS ? [] : AROUND;
  const picked =
    pickedAt(x, y) ?? around.map(([right, down]) => pickedAt(x + 4 * right, y + 4 * down)).find(Boolean);
  if (!picked || "key" in picked) return picked ?? null;
  const spots = cornersOf(sketch.placement, picked.simplex).map((corner) => {
    const seen = world.localToWorld(new Vector3(...corner)).project(camera);
    return new Vector2(((seen.x + 1) * width) / 2 - x, ((1 - seen.y) * height) / 2 - y);
  });
  return targetOf(sketch.scene, thinPartNear(sketch, picked, spots));
}

/** The corner or edge of a cell that the pointer is near, or else the cell. `spots` are measured from the pointer. */
function thinPartNear(sketch: Sketch, { simplex, mask }: Cell, spots: readonly Vector2[]): Cell {
  const corners = verticesOf(mask);
  // A whole tetrahedron is picked by its section or its discs, which lie away from its edges.
  if (corners.length > 3 && spots.length === 4) return { simplex, mask };
  const edges = corners.flatMap((tail, at) => corners.slice(at + 1).map((head) => [tail, head]));
  const shortest = Math.min(...edges.map(([tail, head]) => spots[tail].distanceTo(spots[head])));
  const near = Math.min(NEAR_PIXELS, NEAR_SHARE * shortest);
  const corner = corners.find(
    (other) => spots[other].length() < 1.5 * near && !isIdeal(sketch, simplex, other),
  );
  if (corner !== undefined) return { simplex, mask: 1 << corner };
  const edge = edges.find(([tail, head]) => distanceToSegment(spots[tail], spots[head]) < near);
  return { simplex, mask: edge ? (1 << edge[0]) | (1 << edge[1]) : mask };
}

function distanceToSegment(from: Vector2, to: Vector2): number {
  const step = to.clone().sub(from);
  return step
    .multiplyScalar(Math.min(1, Math.max(0, -from.dot(step) / step.lengthSq())))
    .add(from)
    .length();
}

function targetOf({ triangulation, model }: Scene, { simplex, mask }: Cell): Target {
  const ports = portsContaining(triangulation.dimension, { simplex, mask });
  if (ports.length === 0) return simplexTarget(triangulation, simplex);
  if (ports.length === 1) return facetTarget(triangulation, facetAt(triangulation, ports[0]));
  const table = countBits(mask) === 1 ? model.vertices : model.edges;
  return faceTarget(table, table.faceAt[slotAt(table, simplex, mask)]);
}
