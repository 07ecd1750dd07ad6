import { addAfterEffect, invalidate } from "@react-three/fiber";
import { canvasesPng } from "./pictures.ts";

/** A 3-D view as PNG. WebGL forgets a frame once it is shown, so this asks for another and copies it at once. */
export function solidPng(holder: Element): Promise<Blob> {
  return new Promise((resolve) => {
    const stop = addAfterEffect(() => {
      stop();
      resolve(canvasesPng(holder));
    });
    invalidate();
  });
}
