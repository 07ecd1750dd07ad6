import { useState } from "react";
import type { Filling, Triangulation } from "../../../engine/triangulation/triangulation.ts";
import { changeSnapPea } from "../../commands/geometry.ts";
import { attempt } from "../../state/notices.ts";
import { readCoefficient } from "./notation.ts";

/** Each cusp has two texts, those in its boxes for the meridian and the longitude. */
type FillingTexts = readonly (readonly string[])[];

export interface FillingsDraft {
  /** The texts are null until something is typed. */
  readonly texts: FillingTexts | null;
  /** The last fillings typed that could be read; null stands for those of the triangulation. */
  readonly fillings: readonly Filling[] | null;
  /** The first cusp with a box that cannot be read. */
  readonly fault: number | null;
  readonly type: (texts: FillingTexts) => void;
  /** Stores the fillings if the packet is a SnapPea packet, and otherwise does nothing. */
  readonly commit: () => void;
}

interface DraftState extends Pick<FillingsDraft, "texts" | "fillings"> {
  readonly subject: Triangulation;
  /** The fillings on their way to the packet, as JSON. */
  readonly sent?: string;
}

export function useFillings(triangulation: Triangulation, isKept: boolean): FillingsDraft {
  const stored = JSON.stringify(triangulation.peripheral?.fillings ?? null);
  const [held, setState] = useState<DraftState>({ subject: triangulation, texts: null, fillings: null });
  let state = held;
  if (held.subject !== triangulation) {
    // Typing may have gone on while the packet took the last fillings. Any other change, such as undo, ends the draft.
    const draft = held.sent === stored ? held : { texts: null, fillings: null };
    setState((state = { subject: triangulation, texts: draft.texts, fillings: draft.fillings }));
  }
  const { texts, fillings, sent } = state;
  const fault = texts?.findIndex((pair) => pair.map(readCoefficient).includes(null)) ?? -1;
  return {
    texts,
    fillings,
    fault: fault < 0 ? null : fault,
    type(typed) {
      const read = typed.map((pair) => pair.map(readCoefficient));
      const isWhole = !read.flat().includes(null);
      setState({ ...state, texts: typed, fillings: isWhole ? read.map(([m, l]) => [m!, l!]) : fillings });
    },
    commit() {
      const wanted = JSON.stringify(fillings);
      if (!isKept || !fillings || fault >= 0 || wanted === (sent ?? stored)) return;
      setState({ ...state, sent: wanted });
      attempt(changeSnapPea("Change fillings", { fillings }));
    },
  };
}
