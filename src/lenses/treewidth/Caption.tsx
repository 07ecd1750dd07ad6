import type { ReactNode } from "react";
import { useStore } from "zustand";
import { sortedHas } from "../../../engine/treewidth/graph.ts";
import { capitalised, counted } from "../../../engine/words.ts";
import type { Exploration } from "../../../workers/jobs/treewidth.ts";
import { largest } from "../../../workers/shared/geometry.ts";
import { Button } from "../../components/Button.tsx";
import { BAG_COLOUR } from "../../stage/colours.ts";
import { attempt } from "../../state/notices.ts";
import type { ExplorerProps } from "./use-explorer.ts";
import { rerootAt } from "./explorer-state.ts";
import {
  NEIGHBOUR_COLOUR,
  NEW_FILL_COLOUR,
  OLD_FILL_COLOUR,
  pieceColour,
  type Cut,
  type VertexElimination,
} from "./focus.ts";

import { listVertices, spellRows, type Words } from "./words.ts";

const MOST_PIECES_LISTED = 8;

interface StoryProps {
  readonly exploration: Exploration;
  readonly words: Words;
}

/** Says in words what the colours show. */
export function Caption({ store, view: { focus }, words, pointed }: ExplorerProps): ReactNode {
  const exploration = useStore(store, (state) => state.exploration);
  const isPassing = useStore(store, ({ hovered }) => hovered === null);
  const playing = useStore(store, (state) => state.playing);
  const story = { exploration, words };
  let text = <Definition {...story} />;
  if (focus?.kind === "step") text = <StepStory {...story} step={focus} />;
  else if (pointed !== null && isPassing) text = <VertexStory {...story} vertex={pointed} />;
  else if (focus)
    text = <CutStory {...story} cut={focus} onReroot={() => attempt(rerootAt(store, focus.bag))} />;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <section
      className="explorer-caption stack"
      aria-label="What is shown"
      aria-live={playing ? "off" : "polite"}
      tabIndex={0}
    >
      {text}
    </section>
  );
}

function Swatch({ colour }: { colour: string }): ReactNode {
  return <span className="swatch" style={{ background: colour }} />;
}

function Definition({ words: { vertex, graph } }: StoryProps): ReactNode {
  return (
    <p>
      Any two neighbours in the {graph} share a bag, and the bags with any one {vertex} are connected. The{" "}
      <b>width</b> is the size of the largest bag, less one.
    </p>
  );
}

function CutStory({
  exploration,
  words,
  cut: { bag, pieces },
  onReroot,
}: StoryProps & { cut: Cut; onReroot: () => void }): ReactNode {
  const { bags } = exploration.decomposition;
  const role = exploration.roles?.[bag];
  const isRoot = bag === bags.length - 1;
  return (
    <>
      <div className="row">
        <p className="spacer">
          <Swatch colour={BAG_COLOUR} /> <b>{isRoot ? "The root" : "This bag"}</b>
          {role &&
            ` ${role.type}s ${role.type === "join" ? "two branches" : role.vertex + words.firstNumber} and`}{" "}
          {bags[bag].length === 0
            ? "is empty."
            : `holds ${counted(bags[bag].length, words.vertex, words.vertices)}: ${listVertices(bags[bag], words)}`}
        </p>
        <Button className="link" disabled={isRoot} onClick={onReroot} title="Or double-click a bag">
          Make root
        </Button>
      </div>
      <p>
        {pieces.length === 0 && `That is the whole ${words.graph}.`}
        {pieces.length === 1 && `Without it, the ${words.graph} stays in one piece, of size`}
        {pieces.length > 1 &&
          `It cuts the ${words.graph} into ${pieces.length.toLocaleString("en")} pieces, of sizes`}
        {pieces.slice(0, MOST_PIECES_LISTED).map((piece, number) => (
          <span key={number}>
            {" "}
            <span className="piece" title={listVertices(piece, words)}>
              <Swatch colour={pieceColour(number)} /> {piece.length.toLocaleString("en")}
            </span>
          </span>
        ))}
        {pieces.length > MOST_PIECES_LISTED && " …"}
      </p>
    </>
  );
}

function StepStory({
  words,
  step: { vertex, neighbours, newFill, oldFill },
}: StoryProps & { step: VertexElimination }): ReactNode {
  return (
    <>
      <p>
        <Swatch colour={BAG_COLOUR} />{" "}
        <b>
          Eliminate {words.vertex} {vertex + words.firstNumber}.
        </b>{" "}
        {neighbours.length === 0 ? (
          "It has no neighbours left."
        ) : (
          <>
            With its <Swatch colour={NEIGHBOUR_COLOUR} /> {counted(neighbours.length, "neighbour")} it needs a
            bag of {neighbours.length + 1}.
          </>
        )}
      </p>
      <p>
        {newFill.length === 0 &&
          neighbours.length > 1 &&
          "They are all joined already, so it costs nothing. "}
        {newFill.length > 0 && (
          <>
            Joining them all costs <Swatch colour={NEW_FILL_COLOUR} /> {counted(newFill.length, "fill edge")}
            .{" "}
          </>
        )}
        {oldFill.length > 0 && (
          <span className="piece quiet">
            <Swatch colour={OLD_FILL_COLOUR} /> {oldFill.length.toLocaleString("en")} from before.
          </span>
        )}
      </p>
    </>
  );
}

function VertexStory({ exploration, words, vertex }: StoryProps & { vertex: number }): ReactNode {
  const count = exploration.decomposition.bags.filter((bag) => sortedHas(bag, vertex)).length;
  return (
    <p>
      <b>
        {capitalised(words.vertex)} {vertex + words.firstNumber}
      </b>{" "}
      is in {counted(count, "bag")}
      {count > 1 && ", which form one connected subtree"}. It is eliminated at step{" "}
      {exploration.order.indexOf(vertex) + 1}, in the bag nearest the root.
    </p>
  );
}

/** Which dynamic program the sizes on the bags are for, and its size at the bag in focus. */
export function TableSize({ store, view: { focus } }: ExplorerProps): ReactNode {
  const { programs } = useStore(store, (state) => state.exploration);
  const chosen = useStore(store, (state) => state.program);
  const { digits, row } = programs[chosen] ?? programs[0];
  const most = largest(digits);
  const explanation = `A dynamic program works from the leaves to the root, and keeps a table with a row for each ${row}. The line under a bag, and the number beside it, estimate its size there. To compute an invariant, Facetry tries other decompositions too, and takes the cheapest.`;
  return (
    <div className="row table-size" title={explanation}>
      <label className="row">
        Table rows
        <select value={chosen} onChange={({ target }) => store.setState({ program: Number(target.value) })}>
          {programs.map(({ name }, number) => (
            <option key={name} value={number}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <span className="truncated">
        {focus ? (
          <>
            <b>≈{spellRows(digits[focus.bag])}</b> here
          </>
        ) : (
          `≈${spellRows(most)} at most`
        )}
      </span>
      {focus && <span className="most">≈{spellRows(most)} at most</span>}
    </div>
  );
}
