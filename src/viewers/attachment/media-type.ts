const MARKS: readonly [RegExp, string][] = [
  [/^%PDF-/, "application/pdf"],
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8/, "image/gif"],
  [/^RIFF....WEBP/s, "image/webp"],
  [/^(?:\xef\xbb\xbf)?\s*(?:<\?xml[^>]*>\s*)?(?:<!(?:--.*?--|DOCTYPE[^>]*)>\s*)*<svg[\s>]/s, "image/svg+xml"],
];

/** By content, never by name, and only for what can be shown without running it. */
export function showableType(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, 600));
  return MARKS.find(([mark]) => mark.test(start))?.[1] ?? null;
}
