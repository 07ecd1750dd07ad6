import type { ReactNode } from "react";
import { Pane } from "./Pane.tsx";
import { Split } from "./Split.tsx";

interface PictureAndPanelProps {
  /** The border between them is remembered under this name. */
  readonly name: string;
  /** What the panel is called in the name of the border, such as "lens". */
  readonly panelWord: string;
  readonly picture: ReactNode;
  readonly children: ReactNode;
}

/** A picture, such as the stage, with the panel that explains it and paints on it. */
export function PictureAndPanel({ name, panelWord, picture, children }: PictureAndPanelProps): ReactNode {
  return (
    <Split
      name={`${name}: beside`}
      share={54}
      orientation="horizontal"
      label={`Resize the ${panelWord}`}
      limits={[{ minSize: 340 }, { minSize: 425 }]}
    >
      {picture}
      <Pane name="lens">{children}</Pane>
    </Split>
  );
}
