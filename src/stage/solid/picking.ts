import { Mesh, Raycaster, Vector2, type Camera, type Object3D } from "three";
import { countBits } from "../../../engine/maths/bits.ts";
import { facetAt } from "../../../engine/triangulation/dual-graph.ts";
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
import type { Batch } from "./drawing.ts";

/** Rays at these offsets from the pointer look for an edge or a corner, which are too thin to hit exactly. */
const NEAR_PIXELS = [
  [4, 0],
  [-4, 0],
  [0, 4],
  [0, -4],
];
/** The most simplices for which the extra rays are cast, since each ray is tested against every shape. */
const LARGEST_WITH_NEAR_RAYS = 200;

/** What the pointer is on, at a place in pixels within a picture of the given size. */
export function targetAt(
  scene: Scene,
  world: Object3D,
  camera: Camera,
  [x, y]: readonly number[],
  { width, height }: { width: number; height: number },
): Target | null {
  const meshes = world.children.filter((child) => child instanceof Mesh && child.userData.cells);
  const raycaster = new Raycaster();
  function cellAt([right, down]: readonly number[]): Cell | null {
    raycaster.setFromCamera(
      new Vector2((2 * (x + right)) / width - 1, 1 - (2 * (y + down)) / height),
      camera,
    );
    for (const { object, instanceId, faceIndex } of raycaster.intersectObjects(meshes, false)) {
      const cell = (object.userData.cells as Batch["cells"])[instanceId ?? faceIndex!];
      if (cell) return cell;
    }
    return null;
  }
  const isThin = (cell: Cell | null): boolean => cell !== null && countBits(cell.mask) <= 2;
  const exact = cellAt([0, 0]);
  const near =
    isThin(exact) || scene.triangulation.size > LARGEST_WITH_NEAR_RAYS
      ? null
      : NEAR_PIXELS.map(cellAt).find(isThin);
  const cell = near ?? exact;
  return cell && targetOf(scene, cell);
}

function targetOf({ triangulation, model }: Scene, { simplex, mask }: Cell): Target {
  const ports = portsContaining(triangulation.dimension, { simplex, mask });
  if (ports.length === 0) return simplexTarget(triangulation, simplex);
  if (ports.length === 1) return facetTarget(triangulation, facetAt(triangulation, ports[0]));
  const table = countBits(mask) === 1 ? model.vertices : model.edges;
  return faceTarget(table, table.faceAt[slotAt(table, simplex, mask)]);
}
