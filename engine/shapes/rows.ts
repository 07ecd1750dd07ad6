/** The width of a row beside the side of a square with the same total area. Panes are wider than they are tall. */
const ROW_STRETCH = 1.6;

export interface Extent {
  readonly width: number;
  readonly height: number;
}

/** The middles of boxes that stand in rows, in reading order, with y upwards and the whole centred on the origin. */
export function middlesInRows(boxes: readonly Extent[]): [x: number, y: number][] {
  const rowWidth =
    ROW_STRETCH * Math.sqrt(boxes.reduce((area, { width, height }) => area + width * height, 0));
  let [left, top, rowHeight, widest] = [0, 0, 0, 0];
  const middles = boxes.map(({ width, height }) => {
    if (left > 0 && left + width / 2 > rowWidth) [left, top, rowHeight] = [0, top - rowHeight, 0];
    left += width;
    [rowHeight, widest] = [Math.max(rowHeight, height), Math.max(widest, left)];
    return [left - width / 2, top - height / 2];
  });
  return middles.map(([x, y]) => [x - widest / 2, y + (rowHeight - top) / 2]);
}
