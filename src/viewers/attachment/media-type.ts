const MARKS: readonly [RegExp, string][] = [
  [/^%PDF-/, "application/pdf"],
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8/, "image/gif"],
  [/^RIFF....WEBP/s, "image/webp"],
  [/^(?:\xef\xbb\xbf)?\s*(?:<\?xml[^>]*>\s*)?(?:<!(?:--.*?--|DOCTYPE[^>]*)>\s*)*<svg[\s>]/s, "image/svg+xml"],
];

/** The media type of what can be shown without running it, or null. It is told by content, never by name. */
export function showableType(bytes: Uint8Array): string | null {
  const start = String.fromCharCode(...bytes.subarray(0, 600));
  return MARKS.find(([mark]) => mark.test(start))?.[1] ?? null;
}
