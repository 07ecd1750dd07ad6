/** Sets of small numbers as runs of 32-bit words, inside larger arrays. */

export function wordsFor(size: number): number {
  return (size + 31) >>> 5;
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function addBit(set: Int32Array, start: number, member: number): void {
  set[start + (member >>> 5)] |= 1 << member;
}

export function hasBit(set: Int32Array, start: number, member: number): boolean {
  return (set[start + (member >>> 5)] & (1 << member)) !== 0;
}

export function countMembers(set: Int32Array, start: number, words: number): number {
  let count = 0;
  for (let word = 0; word < words; word++) count += countBits(set[start + word]);
  return count;
}

export function membersOf(set: Int32Array, start: number, words: number): number[] {
  const members: number[] = [];
  for (let word = 0; word < words; word++)
    for (let rest = set[start + word]; rest !== 0; rest &= rest - 1)
      members.push(32 * word + lowestBit(rest));
  return members;
}

/** Returns the array itself if it is long enough, and otherwise a copy with room to spare. */
export function withRoom<Numbers extends Int32Array | Float64Array>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(
    Math.max(length, 2 * array.length),
  );
  longer.set(array);
  return longer;
}

/** Makes an array without holes, which is fast to read, and quicker to make than a typed one. */
export function filled(length: number, value: number): number[] {
  const array: number[] = [];
  while (array.length < length) array.push(value);
  return array;
}
