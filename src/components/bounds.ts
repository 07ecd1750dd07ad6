export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boundsOf(spots: Iterable<ArrayLike<number>>, margin: number): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const spot of spots) {
    left = Math.min(left, spot[0]);
    right = Math.max(right, spot[0]);
    top = Math.min(top, spot[1]);
    bottom = Math.max(bottom, spot[1]);
  }
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}
