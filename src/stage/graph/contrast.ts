import { mixed, type StageTheme } from "../colours.ts";

/** The contrast that WCAG 2.2 asks of the parts of a picture. */
const LEAST_CONTRAST = 3;

/** The relative luminance of "#rrggbb", as WCAG defines it. */
function luminance(colour: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
    const value = parseInt(colour.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}

export function contrast(first: string, second: string): number {
  const ratio = (luminance(first) + 0.05) / (luminance(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Gives a function that darkens or lightens a colour, no more than it must to stand out as a line on the stage. */
export function legibleOn({ background }: Pick<StageTheme, "background">): (colour: string) => string {
  const extreme = luminance(background) > 0.5 ? "#000000" : "#ffffff";
  const known = new Map<string, string>();
  return (colour) => {
    let shade = known.get(colour);
    if (shade) return shade;
    shade = colour;
    for (let share = 0.03; contrast(shade, background) < LEAST_CONTRAST; share += 0.03)
      shade = mixed(colour, extreme, share);
    known.set(colour, shade);
    return shade;
  };
}
