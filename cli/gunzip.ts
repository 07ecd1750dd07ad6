import { gunzipSync } from "node:zlib";
import { checkUnpackedSize, LARGEST_UNMEASURED } from "../engine/formats/text/gzip-size.ts";
import { checkFileSize, MAX_FILE_BYTES } from "../engine/limits.ts";

/** XML seldom packs tighter than this. Data that fits in the first chunk need not be copied. */
const USUAL_RATIO = 20;

/** Node unpacks several times as fast as the engine. Damaged data gives null, and is left to the engine to explain. */
export function nativeGunzip(packed: Uint8Array, limit = LARGEST_UNMEASURED): Uint8Array | null {
  try {
    const chunkSize = Math.min(limit, 1024 + packed.length * USUAL_RATIO);
    return gunzipSync(packed, { maxOutputLength: limit, chunkSize });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") return null;
    if (limit === MAX_FILE_BYTES) checkFileSize(Infinity);
    checkUnpackedSize(packed);
    return nativeGunzip(packed, MAX_FILE_BYTES);
  }
}
