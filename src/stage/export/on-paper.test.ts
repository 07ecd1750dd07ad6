import { expect, test } from "vitest";
import { colourOf, stageTheme, tint } from "../colours.ts";
import { onPaper } from "./on-paper.ts";

const sketchIn = (theme) => ({
  theme,
  scenery: [theme.ink, theme.wire, colourOf(2)].map((colour) => ({ kind: "wire", colour })),
  paint: {
    facetColours: new Map([[3, tint(colourOf(1), theme.tint)]]),
    strands: [{ colour: theme.selected }],
  },
});

test.each([true, false])("a lens's paint goes on paper as it is in the light theme (dark: %s)", (dark) => {
  expect(onPaper(sketchIn(stageTheme(dark)))).toEqual(sketchIn(stageTheme(false)));
});
