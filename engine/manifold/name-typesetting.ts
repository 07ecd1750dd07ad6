/** Turns a name as Regina spells it into TeX, or into runs of text for the page. Cheap, and free of mathematics. */

export type Run =
  | { readonly kind: "text" | "sub" | "sup"; readonly text: string }
  | { readonly kind: "matrix"; readonly entries: readonly string[] };

const TOKEN =
  /\[ (-?\d+),(-?\d+) \| (-?\d+),(-?\d+) \]|\b(S|B|RP)([123])\b|\b(Q|D|P'?|Z)(\d+)\b|(U)\/([mn])|(\/[on])([1-4])/g;

export function runsOf(name: string): Run[] {
  const runs: Run[] = [];
  let from = 0;
  for (const match of name.matchAll(TOKEN)) {
    runs.push({ kind: "text", text: name.slice(from, match.index) });
    const parts = match.slice(1).filter((part) => part !== undefined);
    if (parts.length === 4) runs.push({ kind: "matrix", entries: parts });
    else
      runs.push(
        { kind: "text", text: parts[0] === "U" ? "∪" : parts[0] },
        { kind: match[5] ? "sup" : "sub", text: parts[1] },
      );
    from = match.index + match[0].length;
  }
  runs.push({ kind: "text", text: name.slice(from) });
  return runs.filter((run) => run.kind === "matrix" || run.text !== "");
}

/** For mathematics mode, with amsmath and amssymb. */
export function texOf(name: string): string {
  return runsOf(name).map(texOfRun).join("").trim();
}

function texOfRun(run: Run): string {
  if (run.kind === "matrix") {
    const [a, b, c, d] = run.entries;
    return String.raw`\left[\begin{smallmatrix} ${a} & ${b} \\ ${c} & ${d} \end{smallmatrix}\right]`;
  }
  if (run.kind !== "text") return `${run.kind === "sub" ? "_" : "^"}{${run.text}}`;
  return run.text.replace(
    /[A-Z][_=]|x~|[#∪]|\bRP\b|\b[xZ]\b|(?: \b)?[A-Za-z][A-Za-z-]+(?: [a-z][a-z\d]+)* ?/g,
    texOfWord,
  );
}

const SYMBOLS: Readonly<Record<string, string>> = {
  x: String.raw`\times`,
  "x~": String.raw`\mathbin{\tilde{\times}}`,
  "#": String.raw`\mathbin{\#}`,
  "∪": String.raw`\cup`,
  Z: String.raw`\mathbb{Z}`,
  RP: String.raw`\mathbb{R}P`,
};

function texOfWord(word: string): string {
  if (word.endsWith("_")) return String.raw`\bar{${word[0]}}`;
  if (word.endsWith("=")) return String.raw`\bar{\bar{${word[0]}}}`;
  return SYMBOLS[word] ?? String.raw`\text{${word}}`;
}
