const STRING_OR_COMMENT = /"""[^]*?"""|'''[^]*?'''|"""|'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|#.*/g;

/** Whether Enter runs what is typed at the console. As in Python's own, a block goes on until an empty line. */
export function isComplete(code: string): boolean {
  const lines = code.split("\n");
  const bare = code.replace(STRING_OR_COMMENT, (found) => {
    const isOpening = found === '"""' || found === "'''";
    return isOpening ? found : found.startsWith("#") ? "" : "0";
  });
  if (/"""|'''/.test(bare)) return false;
  if (lines.length > 1 && lines.at(-1)!.trim() === "") return true;
  const depth = bare.replace(/[^([{]/g, "").length - bare.replace(/[^)\]}]/g, "").length;
  return depth <= 0 && !/:\s*$/m.test(bare.replace(/\{[^]*\}/, "0")) && !/\\$|^@/.test(bare);
}
