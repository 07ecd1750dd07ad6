/** A drawing as binary glTF 2.0, with no extensions: a mesh for each kind of shape, and a material for each colour. */
import { LimitError, PreconditionError } from "../../engine/errors.ts";
import type { PlainDrawing } from "../shared/solid-picture.ts";
import { hexOf } from "./batches.ts";
import { boundsOf, meshesOf, type Part } from "./meshes.ts";

/** The most rods, cones and balls, each of which is written out as triangles. */
const MOST_INSTANCES = 100_000;
/** The model's longest side in metres, which suits a table in a viewer that shows it at its true size. */
const LONGEST_SIDE = 0.3;

/** These are the specification's own numbers. */
const [FLOAT, UNSIGNED_INT, ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER, LINES, TRIANGLES] = [
  5126, 5125, 34962, 34963, 1, 4,
];
const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];

/** The arrays of a file, with the records that describe them. */
class Arrays {
  readonly arrays: (Float32Array | Uint32Array)[] = [];
  readonly bufferViews: object[] = [];
  readonly accessors: object[] = [];
  byteLength = 0;

  vectors(values: readonly number[]): number {
    const array = new Float32Array(values);
    const accessor = { componentType: FLOAT, type: "VEC3", count: array.length / 3, ...boundsOf([array]) };
    return this.#add(array, ARRAY_BUFFER, accessor);
  }

  indices(values: readonly number[]): number {
    const accessor = { componentType: UNSIGNED_INT, type: "SCALAR", count: values.length };
    return this.#add(new Uint32Array(values), ELEMENT_ARRAY_BUFFER, accessor);
  }

  #add(array: Float32Array | Uint32Array, target: number, accessor: object): number {
    this.bufferViews.push({ buffer: 0, byteOffset: this.byteLength, byteLength: array.byteLength, target });
    this.accessors.push({ bufferView: this.arrays.length, ...accessor });
    this.byteLength += array.byteLength;
    return this.arrays.push(array) - 1;
  }
}

export function drawingGlb(drawing: PlainDrawing, title: string): Uint8Array<ArrayBuffer> {
  checkSize(drawing);
  const kinds = Object.entries(meshesOf(drawing)).filter(([, parts]) => parts.length > 0);
  if (kinds.length === 0) throw new PreconditionError("Nothing is shown, so there is no model to export.");
  const data = new Arrays();
  const materials: object[] = [];
  const meshes = kinds.map(([name, parts]) => ({
    name,
    primitives: parts.map((part) => ({
      attributes: {
        POSITION: data.vectors(part.positions),
        ...(part.normals.length > 0 && { NORMAL: data.vectors(part.normals) }),
      },
      ...(part.indices.length > 0 && { indices: data.indices(part.indices) }),
      mode: name === "lines" ? LINES : TRIANGLES,
      material: materials.push(materialOf(part)) - 1,
    })),
  }));
  const root = {
    name: title,
    children: meshes.map((_, at) => at + 1),
    ...placing(kinds.flatMap(([, parts]) => parts)),
  };
  const json = {
    asset: { version: "2.0", generator: "Facetry" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [root, ...meshes.map(({ name }, mesh) => ({ name, mesh }))],
    meshes,
    materials,
    accessors: data.accessors,
    bufferViews: data.bufferViews,
    buffers: [{ byteLength: data.byteLength }],
  };
  return container(json, data);
}

function checkSize({ rods, cones, balls }: PlainDrawing): void {
  const count = (rods.numbers.length + cones.numbers.length + balls.numbers.length) / 16;
  if (count > MOST_INSTANCES)
    throw new LimitError(
      `This picture has ${count.toLocaleString("en")} rods and balls, and a glTF file gets at most ${MOST_INSTANCES.toLocaleString("en")}. Show less of it.`,
    );
}

function materialOf({ channels }: Part): object {
  return {
    name: hexOf(channels),
    pbrMetallicRoughness: { baseColorFactor: channels, metallicFactor: 0, roughnessFactor: 0.8 },
    doubleSided: true,
    ...(channels[3] < 1 && { alphaMode: "BLEND" }),
  };
}

/** The move and the scale that put the model about the origin at its proper size. */
function placing(parts: readonly Part[]): object {
  const { min, max } = boundsOf(parts.map(({ positions }) => positions));
  const scale = LONGEST_SIDE / (Math.max(...max.map((end, axis) => end - min[axis])) || 1);
  return {
    scale: [scale, scale, scale],
    translation: max.map((end, axis) => (-scale * (end + min[axis])) / 2),
  };
}

/** A header and two chunks. The JSON is padded with spaces to a multiple of four bytes. */
function container(json: object, { arrays, byteLength }: Arrays): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(JSON.stringify(json));
  const padded = 4 * Math.ceil(text.length / 4);
  const file = new Uint8Array(28 + padded + byteLength);
  let written = 0;
  for (const part of [
    Uint32Array.of(MAGIC, 2, file.length, padded, JSON_CHUNK),
    text,
    new Uint8Array(padded - text.length).fill(0x20),
    Uint32Array.of(byteLength, BINARY_CHUNK),
    ...arrays,
  ]) {
    file.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), written);
    written += part.byteLength;
  }
  return file;
}
