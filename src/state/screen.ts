/**
 * What kind of screen the page is on. Each trait that holds is also an attribute of the root, such as `data-small`, so
 * that the style sheets and the components cannot disagree.
 */
import { create } from "zustand";

const QUERIES = {
  /** There is no room for the sidebar and the menu bar, so each is behind a button. */
  small: "(width < 960px)",
  /** A picture stands above its panel, and not beside it. */
  upright: "(width < 560px), (width < 960px) and (orientation: portrait)",
  /** The stage has room for one view at a time. */
  phone: "(width < 560px), (width < 960px) and (height < 500px)",
  /** The main pointer is a finger. */
  touch: "(pointer: coarse)",
};

type Screen = Readonly<Record<keyof typeof QUERIES, boolean>>;

const watched = Object.entries(QUERIES).map(([trait, query]) => ({ trait, query: matchMedia(query) }));

function markScreen(): Screen {
  for (const { trait, query } of watched)
    document.documentElement.toggleAttribute(`data-${trait}`, query.matches);
  return Object.fromEntries(watched.map(({ trait, query }) => [trait, query.matches])) as Screen;
}

export const useScreen = create(markScreen);

for (const { query } of watched) query.addEventListener("change", () => useScreen.setState(markScreen()));

/** The height of a row for a finger. A list that draws only the rows in view must know it beforehand. */
export const FINGER_ROW_HEIGHT = 40;

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
