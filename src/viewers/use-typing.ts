import { useEffect, useRef } from "react";
import type { ChangeName, DetailsOf } from "../../workers/document/changes.ts";
import { changeQuietly } from "../state/changes.ts";
import { refuse } from "../state/notices.ts";

/** Typing without a pause this long is one step of undo. */
const PAUSE_MILLISECONDS = 1000;

/** Gives a function that sends each keystroke to the document at once, so that none is lost. */
export function useTyping<Name extends ChangeName>(
  title: string,
  name: Name,
  id: number,
  view: object,
): (details: DetailsOf<Name>) => Promise<void> {
  const lastTyped = useRef(0);
  useEffect(() => void (lastTyped.current = 0), [view]);
  return (details) => {
    const continues = Date.now() - lastTyped.current < PAUSE_MILLISECONDS;
    lastTyped.current = Date.now();
    return changeQuietly(title, name, id, details, continues).catch(refuse);
  };
}
