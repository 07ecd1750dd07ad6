import type { ReactNode } from "react";
import type { Answer } from "../state/answers.ts";
import { Button } from "./Button.tsx";

interface AwaitedProps<Value> {
  readonly answer: Answer<Value>;
  /** Without children, it shows only why there is no result yet. */
  readonly children?: (value: Value) => ReactNode;
  /** Whether the result fills a whole panel, and not a few words in a line. */
  readonly panel?: boolean;
}

/** A job's result once there is one; until then that it is coming, was cancelled, or why there is none. */
export function Awaited<Value>({ answer, children, panel = false }: AwaitedProps<Value>): ReactNode {
  if (answer.status === "done") return children?.(answer.value);
  return (
    <span className={panel ? "centred-note" : "quiet"}>
      {answer.status === "waiting" && "…"}
      {answer.status === "refused" && answer.reason}
      {answer.status === "cancelled" && (
        <>
          Stopped.{" "}
          <Button className="link" onClick={answer.retry}>
            Compute again
          </Button>
        </>
      )}
    </span>
  );
}
