/**
 * Computes the HOMFLY-PT polynomial exactly, by Kauffman's skein template over a decomposition (Burton 2018, "The
 * HOMFLY-PT polynomial is fixed-parameter tractable"). A tangle of k strands has up to k!² states, so a diagram that
 * is too wide is refused, as is a virtual one.
 *
 * Walk along the link. A crossing first met from above is left; one first met from below is either switched or
 * smoothed, by α P₊ − α⁻¹ P₋ = z P₀. What remains is an unlink. Each new loop starts on the unwalked arc that the
 * program closes last. So a tangle needs to know only how the walk passes through it: its state lists the arcs by which
 * the walk enters and leaves, in order. Loops that lie inside the tangle come after all of those.
 */
import { LimitError, PreconditionError } from "../errors.ts";
import { arrivingArcs, isClassical, strandAt, type LinkDiagram } from "../link/diagram.ts";
import { laurent, MAX_Y_EXPONENT, ONE, type Laurent } from "../maths/laurent.ts";
import type { ProgressTracker } from "../progress/progress-tracker.ts";
import type { Network } from "./contraction.ts";
import { productUpTo, skeinPolynomial, tangleNetwork } from "./tangle-program.ts";
import type { AddTerm, SkeinRules, TangleRow } from "./tangle-program.ts";

/** The limit on rows allows seven strands through a tangle, where only a small share of the possible states occur. */
const TASK = { name: "the HOMFLY-PT polynomial", maxRows: 30_000_000, workPerVertex: 100 };
/** A report may read the clock, which costs more than one walk. */
const WALKS_PER_REPORT = 256;
const NONE = -1;

/** Any way in may lead to any way out, and the passages may come in any order. */
export function homflyNetwork(diagram: LinkDiagram): Network {
  return tangleNetwork(diagram, (strands) => productUpTo(strands, (term) => term * term));
}

/** Returns the polynomial in x = α and y = z. The empty link gives 0. */
export function homfly(diagram: LinkDiagram, progress?: ProgressTracker): Laurent {
  if (!isClassical(diagram)) throw new PreconditionError("A virtual link has no HOMFLY-PT polynomial.");
  if (diagram.signs.length + diagram.starts.length >= MAX_Y_EXPONENT)
    throw new LimitError("The HOMFLY-PT polynomial is limited to 8,191 crossings and components in all.");
  const arriving = arrivingArcs(diagram);
  const rules: SkeinRules = {
    ...TASK,
    stage: "HOMFLY-PT polynomial",
    network: homflyNetwork(diagram),
    loop: laurent([1, 1, -1], [-1, -1, -1]),
    resolve(crossing) {
      const [under, over] = [strandAt(crossing, false), strandAt(crossing, true)];
      const sign = diagram.signs[crossing];
      return [
        { state: [arriving[over], over, arriving[under], under], value: ONE },
        { state: [arriving[under], under, arriving[over], over], value: laurent([1, -2 * sign]) },
        { state: [arriving[under], over, arriving[over], under], value: laurent([sign, -sign, 1]) },
      ];
    },
    join({ closed }, [first, second], add, report) {
      let found = 0;
      interleave(closed, [first, second], (state, loops, one, other) => {
        if (++found % WALKS_PER_REPORT === 0) report(found / (found + first.length + second.length));
        add(state, loops, one, other);
      });
    },
  };
  return skeinPolynomial(diagram, rules, progress);
}

/** A node of the prefix tree stands for the states that begin in the same way. */
interface StatePrefix {
  /** The longer prefixes, by the next arc of the state. */
  readonly next: Map<number, StatePrefix>;
  value: Laurent | null;
}

function prefixTree(rows: readonly TangleRow[]): StatePrefix {
  const root: StatePrefix = { next: new Map(), value: null };
  for (const { state, value } of rows) {
    let node = root;
    for (const arc of state) {
      if (!node.next.has(arc)) node.next.set(arc, { next: new Map(), value: null });
      node = node.next.get(arc)!;
    }
    node.value = value;
  }
  return root;
}

/**
 * Finds every walk through two tangles together that agrees with a state of each. A walk that leaves by a closed arc
 * must enter by it at once. Passages between open arcs come first, and then loops, each from its first closed arc.
 */
function interleave(closed: readonly number[], tables: readonly TangleRow[][], emit: AddTerm): void {
  const nodes = tables.map(prefixTree);
  const unwalked = closed.map(() => true);
  const state: number[] = [];

  function begin(loops: number): void {
    const [first, second] = nodes;
    if (first.value && second.value) return emit(state, loops, first.value, second.value);
    if (loops === 0) {
      for (const { next } of [first, second])
        for (const arc of next.keys()) if (!closed.includes(arc)) beginPassage(arc);
    }
    const start = unwalked.indexOf(true);
    if (start !== NONE) enter(closed[start], loops + 1, closed[start]);
  }

  function beginPassage(arc: number): void {
    state.push(arc);
    enter(arc, 0, NONE);
    state.pop();
  }

  function enter(arc: number, loops: number, loopStart: number): void {
    const side = nodes[0].next.has(arc) ? 0 : 1;
    const before = nodes[side];
    for (const [exit, after] of before.next.get(arc)?.next ?? []) {
      nodes[side] = after;
      leave(exit, loops, loopStart);
    }
    nodes[side] = before;
  }

  function leave(arc: number, loops: number, loopStart: number): void {
    const place = closed.indexOf(arc);
    if (place !== NONE) {
      unwalked[place] = false;
      if (arc === loopStart) begin(loops);
      else enter(arc, loops, loopStart);
      unwalked[place] = true;
    } else if (loopStart === NONE) {
      state.push(arc);
      begin(0);
      state.pop();
    }
  }

  begin(0);
}
