import { hover, useSelection } from "../../state/selection.ts";

const nextFrame = (): Promise<number> => new Promise((resolve) => requestAnimationFrame(resolve));

/**
 * Takes a picture while nothing is hovered. When the export menu closes, the pointer is left on whatever was under it,
 * which would be lit up in the file. `take` must have seen the picture by the end of the next frame.
 */
export async function unhovered<Result>(take: () => Result | Promise<Result>): Promise<Result> {
  const stop = useSelection.subscribe(() => hover(null));
  hover(null);
  // One frame draws the picture again, and the next places its labels.
  await nextFrame();
  await nextFrame();
  void nextFrame().then(stop);
  return take();
}
