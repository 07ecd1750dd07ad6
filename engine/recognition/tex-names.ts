/** TeX for the names of triangulations and blocks, in Regina's symbols. For mathematics mode, with amssymb. */

const SYMBOLS: Readonly<Record<string, string>> = {
  Tri: String.raw`\triangle`,
  Cube: String.raw`\square`,
  Layer: String.raw`\lozenge`,
  Ref: String.raw`\circledash`,
  "Ref~": String.raw`\tilde{\circledash}`,
  LST: String.raw`\mathrm{LST}`,
  Mob: "M",
  "C~": String.raw`\tilde{C}`,
};

const TITLES: Readonly<Record<string, string>> = {
  "Blocked SFS": "BSFS",
  "Blocked SFS Loop": String.raw`BSFS\_Loop`,
  "Blocked SFS Pair": String.raw`BSFS\_Pair`,
  "Blocked SFS Triple": String.raw`BSFS\_Triple`,
  "Plugged Torus Bundle": "PTB",
};

/** Takes a name that `Recognised` or `blockName` gives. */
export function texOfStandard(name: string): string {
  // A block's name has spaces after its commas, and a symbol of its own.
  if (/^LST\([\d,]+\)$/.test(name)) return name.replace("LST", String.raw`\mathop{\rm LST}`);
  const [, title, list] = /^(.*) \[(.*)\]$/.exec(name) ?? [];
  if (title) {
    const regions = list.split(" | ").map(texOfTerms);
    return String.raw`\mathrm{${TITLES[title]}}\left[${regions.join(String.raw`\,|\,`)}\right]`;
  }
  return texOfTerms(
    name
      .replace(/^([BS])3 \((\d)-vtx\)$/, "$1^3_{v=$2}")
      .replace(/^SnapPea (.)(\d+)$/, "$1_{$2}")
      .replace(/ \((\d)\)$/, "^{($1)}"),
  );
}

/** Each term is a word, whose parameters become its subscript. */
function texOfTerms(text: string): string {
  return text
    .replace(/([A-Z][A-Za-z]*['~]?)(?:\((.*?)\))?/g, (_, word: string, parameters?: string) => {
      const symbol = SYMBOLS[word] ?? word;
      return parameters === undefined ? symbol : `${symbol}_{${parameters}}`;
    })
    .replace(/T(\d+)/g, "T_{$1}");
}
