/** Bends an edge round the nodes in its way, since a straight one would seem to end at them. */

/** Gives the distance by which the control points of the edge between two nodes step to one side. */
export type Detour = (from: number, to: number) => number;

/** The most nodes among which every edge looks for a way. In a larger graph, only the edges within a wall do. */
const LARGEST_SEARCHED = 80;
/** The distance that an edge tries to keep from the centre of a node. */
const CLEARANCE = 19;
const BOWS = [0, 16, -16, 30, -30, 48, -48, 70, -70];

export function detours(positions: Float32Array, wall: readonly number[] = []): Detour {
  const count = positions.length / 2;
  const obstacles = count <= LARGEST_SEARCHED ? Array.from({ length: count }, (_, node) => node) : wall;
  const searched = new Set(obstacles);
  return (from, to) =>
    searched.has(from) && searched.has(to) ? leastBow(positions, from, to, obstacles) : 0;
}

/** The least bow that clears every obstacle, or else the one that comes nearest to it. */
function leastBow(positions: Float32Array, from: number, to: number, obstacles: readonly number[]): number {
  const [x, y] = [positions[2 * to] - positions[2 * from], positions[2 * to + 1] - positions[2 * from + 1]];
  const length = Math.hypot(x, y);
  const clearances = BOWS.map(() => CLEARANCE);
  for (const node of obstacles) {
    const across = positions[2 * node] - positions[2 * from];
    const down = positions[2 * node + 1] - positions[2 * from + 1];
    const share = (across * x + down * y) / length ** 2;
    if (node === from || node === to || !(share > 0 && share < 1)) continue;
    const aside = (down * x - across * y) / length;
    // The curve is close to the parabola that has three quarters of the bow at its middle.
    BOWS.forEach((bow, at) => {
      clearances[at] = Math.min(clearances[at], Math.abs(aside - 3 * bow * share * (1 - share)));
    });
  }
  return BOWS[clearances.indexOf(Math.max(...clearances))];
}
