import type { ReactNode } from "react";

/** Shows and announces why an entry was refused. With no reason it shows nothing. */
export function Alert({ reason }: { reason: string | null | undefined | false }): ReactNode {
  return (
    reason && (
      <p role="alert" className="bad">
        {reason}
      </p>
    )
  );
}
