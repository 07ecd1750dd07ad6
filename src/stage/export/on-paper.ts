/** The stage in the light theme's colours, whichever theme the screen has, since paper is white. */
import { PALETTE, stageTheme, tint, type StageTheme } from "../colours.ts";
import type { Sketch } from "../solid/sketch.ts";

const PAPER = stageTheme(false);

/** Changes a colour that comes from a theme, or is tinted for it, into the light theme's. Any other is kept. */
export function toPaper(theme: StageTheme): (colour: string) => string {
  const roles = Object.keys(theme) as (keyof StageTheme)[];
  const changes = new Map([
    ...roles.map((role) => [theme[role], PAPER[role]] as const),
    ...PALETTE.map((colour) => [tint(colour, theme.tint), tint(colour, PAPER.tint)] as const),
  ]);
  return (colour) => changes.get(colour) ?? colour;
}

/** A lens chose the colours of its paint for the screen, and a white fibre would be lost on paper. */
export function onPaper(sketch: Sketch): Sketch {
  const { theme, paint, scenery } = sketch;
  const change = toPaper(theme);
  const changed = <Item extends { colour: string }>(item: Item): Item => ({
    ...item,
    colour: change(item.colour),
  });
  return {
    ...sketch,
    theme: PAPER,
    scenery: scenery.map(changed),
    paint: paint && {
      ...paint,
      facetColours:
        paint.facetColours &&
        new Map(Array.from(paint.facetColours, ([port, colour]) => [port, change(colour)])),
      arrows: paint.arrows?.map(changed),
      strands: paint.strands?.map(changed),
    },
  };
}
