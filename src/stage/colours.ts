/** Okabe and Ito's colours, then some of Paul Tol's: both sets stay distinct for colour-blind readers. */
export const PALETTE = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#8a6fd6",
  "#b5ab1e",
  "#aa3366",
  "#44aa99",
];

/** The colour of the bag of a tree decomposition that is in focus. */
export const BAG_COLOUR = "#e0218a";

export function colourOf(index: number): string {
  return PALETTE[index % PALETTE.length];
}

/** The colour of a normal surface's triangles, quadrilaterals or octagons. */
export function discColour(sides: number): string {
  return colourOf(sides === 3 ? 4 : sides === 4 ? 1 : 3);
}

/** The colour part of the way from one "#rrggbb" to another, channel by channel. */
export function mixed(colour: string, other: string, share: number): string {
  const channel = (at: number): string =>
    Math.round(
      parseInt(colour.slice(at, at + 2), 16) * (1 - share) + parseInt(other.slice(at, at + 2), 16) * share,
    )
      .toString(16)
      .padStart(2, "0");
  return `#${[1, 3, 5].map(channel).join("")}`;
}

const tints = new Map<string, Map<string, string>>();
const TINT_SHARE = 0.45;

/** A colour mixed with a theme's tint, so that words can be read on it. Each mixture is worked out once. */
export function tint(colour: string, towards: string): string {
  const known = tints.get(towards) ?? tints.set(towards, new Map()).get(towards)!;
  if (!known.has(colour)) known.set(colour, mixed(colour, towards, TINT_SHARE));
  return known.get(colour)!;
}

/** A colour taken a little towards the ink, so that a rod stands out from a face of the same colour. */
export function shaded(colour: string, { ink }: StageTheme): string {
  return mixed(colour, ink, 0.22);
}

/** The letters that mark a glued pair, so that colour is not the only cue: A to Z, then AA and so on. */
export function markOf(pair: number): string {
  return (pair >= 26 ? markOf(Math.floor(pair / 26) - 1) : "") + String.fromCharCode(65 + (pair % 26));
}

/** The number of arrowheads on an edge, so that colour is not the only cue. */
export function arrowCount(edge: number): number {
  return 1 + (edge % 3);
}

/** Colours for what is drawn on a canvas, where the style sheet's do not reach. */
export interface StageTheme {
  readonly background: string;
  readonly ink: string;
  readonly wire: string;
  /** The thin edges of a plain solid. */
  readonly edge: string;
  readonly solid: string;
  /** A glued facet of a plain solid is calm, and a free one is bare. */
  readonly calm: string;
  readonly bare: string;
  /** The colour of the section that a cutting plane lays open. */
  readonly section: string;
  readonly fault: string;
  /** The tint is mixed into the colour of a surface on which words must be read. */
  readonly tint: string;
  readonly open: string;
  readonly cut: string;
  readonly hovered: string;
  readonly selected: string;
}

const LIGHT: StageTheme = {
  background: "#fbfbfd",
  ink: "#1c2230",
  wire: "#6d7588",
  edge: "#33415c",
  solid: "#dde2ec",
  calm: "#a9c4e6",
  bare: "#efe7d6",
  section: "#dcdde3",
  fault: "#d7191c",
  tint: "#ffffff",
  open: "#8fa3c4",
  cut: "#959db0",
  hovered: "#ffb400",
  selected: "#e0218a",
};
const DARK: StageTheme = {
  background: "#12151b",
  ink: "#f1f3f8",
  wire: "#98a1b6",
  edge: "#c3cde0",
  solid: "#535c70",
  calm: "#4a6690",
  bare: "#7c766a",
  section: "#737783",
  fault: "#ff5449",
  tint: "#262c3a",
  open: "#8fa3c4",
  cut: "#262b37",
  hovered: "#ffd24d",
  selected: "#ff5cb3",
};

export function stageTheme(dark: boolean): StageTheme {
  return dark ? DARK : LIGHT;
}
