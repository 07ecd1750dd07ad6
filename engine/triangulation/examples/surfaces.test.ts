import { expect, test } from "vitest";
import { run } from "../../operations/run.ts";
import { isOriented } from "../components.ts";
import { classifySurface } from "../skeleton/surface.ts";
import { nonOrientableSurface, orientableSurface } from "./surfaces.ts";

test("a surface has the genus and punctures asked for", () => {
  for (let genus = 0; genus < 5; genus++) {
    for (let punctures = 0; punctures < 5; punctures++) {
      const surface = orientableSurface(genus, punctures);
      expect(isOriented(surface)).toBe(true);
      expect(classifySurface(surface)).toEqual([{ orientable: true, genus, punctures }]);
      expect(classifySurface(nonOrientableSurface(genus + 1, punctures))).toEqual([
        { orientable: false, genus: genus + 1, punctures },
      ]);
    }
  }
});

test("an impossible surface is refused", async () => {
  await expect(run("nonOrientableSurface", null, { genus: 0 })).rejects.toThrow(/from 1 .*, not 0/);
  expect(() => orientableSurface(1e9)).toThrow("past the limit");
});
