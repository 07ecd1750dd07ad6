import { useThree } from "@react-three/fiber";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import {
  BufferAttribute,
  BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  DoubleSide,
  GreaterDepth,
  Group,
  InstancedBufferAttribute,
  InstancedMesh,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Sphere,
  SphereGeometry,
  type DepthModes,
  type Material,
  type Object3D,
} from "three";
import { referenceCorners } from "../../../workers/shared/geometry.ts";
import { Drawing, type Batch } from "./drawing.ts";
import { BEHIND_OPACITY } from "./lighting.ts";

const ROD = new CylinderGeometry(1, 1, 1, 8, 1, true);
const CONE = new ConeGeometry(1, 1, 12);
const BALL = new SphereGeometry(1, 14, 10);

/** A batch is always in view, so it is not worth measuring. */
const EVERYWHERE = new Sphere(undefined, Infinity);

const surface = { vertexColors: true, side: DoubleSide };
// A surface is pushed back, so that lines along its edges are not hidden.
const behindLines = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };

type Materials = Record<"solid" | "glass" | "lines" | "instances", Material>;

const BODY: Materials = {
  solid: new MeshLambertMaterial({ ...surface, ...behindLines, flatShading: true }),
  glass: new MeshBasicMaterial({ ...surface, transparent: true, depthWrite: false, forceSinglePass: true }),
  lines: new LineBasicMaterial({ vertexColors: true }),
  instances: new MeshLambertMaterial(),
};

function overlayMaterials(options: { depthFunc?: DepthModes; opacity?: number }): Materials {
  const over = { ...options, transparent: true, depthWrite: false };
  const sheet = new MeshBasicMaterial({ ...surface, ...over, forceSinglePass: true });
  return {
    solid: sheet,
    glass: sheet,
    lines: new LineBasicMaterial({ vertexColors: true, ...over }),
    instances: new MeshBasicMaterial(over),
  };
}

const OVERLAY = [
  overlayMaterials({ depthFunc: GreaterDepth, opacity: BEHIND_OPACITY }),
  overlayMaterials({}),
];

/** A drawing on the graphics card, in a few draw calls. An overlay is drawn last, and is seen through everything. */
export function Shapes({ drawing, layer = 0 }: { drawing: Drawing; layer?: number }): ReactNode {
  const invalidate = useThree((state) => state.invalidate);
  const objects = useMemo(
    () =>
      (layer > 0 ? OVERLAY : [BODY]).flatMap((materials, pass) =>
        buildObjects(drawing, materials, 2 * layer + pass),
      ),
    [drawing, layer],
  );
  useEffect(() => {
    invalidate();
    return () => objects.forEach(release);
  }, [objects, invalidate]);
  return objects.map((object) => <primitive key={object.id} object={object} />);
}

/**
 * Holds its children back until every shader is compiled. The graphics driver does that in the background, where a shader
 * that was first met in a frame would hold up the page.
 */
export function AfterShaders({ children }: { children: ReactNode }): ReactNode {
  const { gl, scene, camera } = useThree();
  const [isReady, setIsReady] = useState(false);
  useEffect(() => {
    const drawing = new Drawing();
    const triangle = referenceCorners(2);
    for (const opacity of [1, 0.5]) drawing.polygon(triangle, "#000000", opacity);
    drawing.line(triangle[0], triangle[1], "#000000");
    drawing.ball(triangle[0], 1, "#000000");
    const samples = [BODY, ...OVERLAY].flatMap((materials) => buildObjects(drawing, materials, 0));
    void gl.compileAsync(new Group().add(...samples), camera, scene).then(() => setIsReady(true));
  }, [gl, scene, camera]);
  return isReady && children;
}

function buildObjects(drawing: Drawing, materials: Materials, layer: number): (Mesh | LineSegments)[] {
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
