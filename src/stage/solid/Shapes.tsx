import { useThree } from "@react-three/fiber";
import { useEffect, useMemo, type ReactNode } from "react";
import {
  BufferAttribute,
  BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  DoubleSide,
  InstancedBufferAttribute,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Sphere,
  SphereGeometry,
  type Material,
  type Object3D,
} from "three";
import type { Batch, Drawing } from "./drawing.ts";

const ROD = new CylinderGeometry(1, 1, 1, 8, 1, true);
const CONE = new ConeGeometry(1, 1, 12);
const BALL = new SphereGeometry(1, 14, 10);

/** A batch is always in view, so it is not worth measuring. */
const EVERYWHERE = new Sphere(undefined, Infinity);

const surface = { vertexColors: true, side: DoubleSide };
// A surface is pushed back, so that lines along its edges are not hidden.
const behindLines = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
const through = { transparent: true, depthTest: false, depthWrite: false };

const MATERIALS = {
  body: {
    solid: new MeshLambertMaterial({ ...surface, ...behindLines, flatShading: true }),
    glass: new MeshBasicMaterial({ ...surface, transparent: true, depthWrite: false, forceSinglePass: true }),
    lines: new LineBasicMaterial({ vertexColors: true }),
    instances: new MeshLambertMaterial(),
  },
  overlay: {
    solid: new MeshBasicMaterial({ ...surface, ...through, forceSinglePass: true }),
    glass: new MeshBasicMaterial({ ...surface, ...through, forceSinglePass: true }),
    lines: new LineBasicMaterial({ vertexColors: true, ...through }),
    instances: new MeshBasicMaterial(through),
  },
};

/** A drawing on the graphics card, in at most six draw calls. An overlay is drawn last, through everything. */
export function Shapes({ drawing, layer = 0 }: { drawing: Drawing; layer?: number }): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const objects = useMemo(() => buildObjects(drawing, layer), [drawing, layer]);
  useEffect(() => {
    invalidate();
    return () => objects.forEach(release);
  }, [objects, invalidate]);
  return objects.map((object) => <primitive key={object.id} object={object} />);
}

function buildObjects(drawing: Drawing, layer: number): (Mesh | LineSegments)[] {
  const materials = layer > 0 ? MATERIALS.overlay : MATERIALS.body;
  const makers: [Batch, (batch: Batch) => Mesh | LineSegments][] = [
    [drawing.solid, (batch) => new Mesh(geometryOf(batch), materials.solid)],
    [drawing.glass, (batch) => new Mesh(geometryOf(batch), materials.glass)],
    [drawing.lines, (batch) => new LineSegments(geometryOf(batch), materials.lines)],
    [drawing.rods, (batch) => instancesOf(batch, ROD, materials.instances)],
    [drawing.cones, (batch) => instancesOf(batch, CONE, materials.instances)],
    [drawing.balls, (batch) => instancesOf(batch, BALL, materials.instances)],
  ];
  return makers
    .filter(([batch]) => batch.cells.length > 0)
    .map(([batch, make], order) =>
      Object.assign(make(batch), {
        renderOrder: 10 * layer + order,
        frustumCulled: false,
        userData: { cells: layer > 0 ? null : batch.cells },
      }),
    );
}

function geometryOf({ numbers, colours }: Batch): BufferGeometry {
  const geometry = new BufferGeometry();
  geometry.boundingSphere = EVERYWHERE;
  return geometry
    .setAttribute("position", new BufferAttribute(numbers.values, 3))
    .setAttribute("color", new BufferAttribute(colours.values, 4));
}

function instancesOf(
  { numbers, colours, cells }: Batch,
  shape: BufferGeometry,
  material: Material,
): InstancedMesh {
  const mesh = new InstancedMesh(shape, material, cells.length);
  mesh.instanceMatrix.set(numbers.values);
  mesh.instanceColor = new InstancedBufferAttribute(colours.values, 3);
  return mesh;
}

function release(object: Object3D & { geometry: BufferGeometry }): void {
  if (object instanceof InstancedMesh) object.dispose();
  else object.geometry.dispose();
}
