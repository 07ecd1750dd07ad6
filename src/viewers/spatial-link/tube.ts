import {
  CylinderGeometry,
  Group,
  InstancedMesh,
  Matrix4,
  MeshStandardMaterial,
  Quaternion,
  SphereGeometry,
  Vector3,
} from "three";
import type { SpatialLink } from "../../../engine/link/spatial-link.ts";
import type { SpatialMeasures } from "../../../workers/jobs/link.ts";
import { colourOf } from "../../stage/colours.ts";

const UP = new Vector3(0, 1, 0);
/** The most nodes whose rods and balls are finely rounded. More get a coarse mesh, so that turning stays smooth. */
const MOST_NODES_WITH_FINE_TUBES = 5000;

/**
 * A link as a rod on each segment and a ball at each node, within the unit ball about the origin. A smoothed curve
 * could pass through itself, and show another link.
 */
export function buildTube(
  { components }: SpatialLink,
  { centre, size, radius }: SpatialMeasures,
): { tube: Group; dispose: () => void } {
  const scale = 2 / (size + 2 * radius);
  const thickness = radius * scale;
  const sides = components.flat().length > MOST_NODES_WITH_FINE_TUBES ? 8 : 24;
  const [rod, ball] = [
    new CylinderGeometry(thickness, thickness, 1, sides, 1, true),
    new SphereGeometry(thickness, sides, sides / 2),
  ];
  const meshes = components.flatMap((nodes, component) => {
    const material = new MeshStandardMaterial({ color: colourOf(component), roughness: 0.4 });
    const points = nodes.map((node) =>
      new Vector3(...node).sub(new Vector3(...centre)).multiplyScalar(scale),
    );
    const [rods, balls] = [rod, ball].map((geometry) => new InstancedMesh(geometry, material, points.length));
    points.forEach((point, at) => {
      const along = points
        .at(at - 1)!
        .clone()
        .sub(point);
      const turn = new Quaternion().setFromUnitVectors(UP, along.clone().normalize());
      rods.setMatrixAt(
        at,
        new Matrix4().compose(
          point.clone().addScaledVector(along, 0.5),
          turn,
          new Vector3(1, along.length(), 1),
        ),
      );
      balls.setMatrixAt(at, new Matrix4().setPosition(point));
    });
    return [rods, balls];
  });
  const tube = new Group();
  for (const mesh of meshes) tube.add(mesh);
  const dispose = (): void =>
    [rod, ball, ...meshes, ...meshes.map(({ material }) => material)].forEach((part) => part.dispose());
  return { tube, dispose };
}
