/** A block in its true shape: a vertical prism whose top is glued to its bottom, so that the fibres stand upright. */

export type Position = readonly [number, number, number];

export interface Wall {
  readonly annulus: number;
  /** The corners are the bottom left, bottom right, top right and top left. */
  readonly corners: readonly Position[];
  readonly diagonal: readonly [Position, Position];
}

export interface BlockSolid {
  readonly walls: readonly Wall[];
  readonly top: readonly Position[];
}

/** This says of each annulus whether its diagonal rises from left to right. A layering's two diagonals cross. */
const RISING = { prism: [false, false, true], cube: [true, false, true, false], layering: [true, true] };

export type SolidKind = keyof typeof RISING;

export function isSolidKind(kind: string): kind is SolidKind {
  return Object.hasOwn(RISING, kind);
}

export function blockSolid(kind: SolidKind): BlockSolid {
  const count = RISING[kind].length;
  const at = (corner: number, height: number): Position => {
    const angle = (2 * Math.PI * corner) / count;
    return [Math.sin(angle), height, Math.cos(angle)];
  };
  const walls = RISING[kind].map((rising, annulus): Wall => {
    const corners = [at(annulus, -1), at(annulus + 1, -1), at(annulus + 1, 1), at(annulus, 1)];
    return { annulus, corners, diagonal: rising ? [corners[0], corners[2]] : [corners[3], corners[1]] };
  });
  return { walls, top: walls.map((wall) => wall.corners[3]) };
}

const TILT = 0.38;

/** Where a point is drawn, once the block has been turned about the vertical. */
export function projected([x, y, z]: Position, turn: number): [number, number] {
  const depth = z * Math.cos(turn) - x * Math.sin(turn);
  return [
    52 * (x * Math.cos(turn) + z * Math.sin(turn)),
    52 * depth * Math.sin(TILT) - 40 * y * Math.cos(TILT),
  ];
}

export function facesViewer({ corners }: Wall, turn: number): boolean {
  return projected(corners[1], turn)[0] > projected(corners[0], turn)[0];
}
