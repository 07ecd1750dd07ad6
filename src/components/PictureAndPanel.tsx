import type { ReactNode } from "react";
import { useScreen } from "../state/screen.ts";
import { Pane } from "./Pane.tsx";
import { Split } from "./Split.tsx";

interface PictureAndPanelProps {
  /** The border between them is remembered under this name. */
  readonly name: string;
  /** What the panel is called in the name of the border, such as "lens". */
  readonly panelWord: string;
  /** The percentage of the height that the picture takes where it stands above the panel. */
  readonly uprightShare?: number;
  readonly picture: ReactNode;
  readonly children: ReactNode;
}

/** The panel can be pulled down until only its tabs are left, or up until the picture is gone. */
const UPRIGHT_LIMITS = [{ minSize: 170, collapsible: true }, { minSize: 50 }] as const;
const SMALL_LIMITS = [{ minSize: 260 }, { minSize: 290 }] as const;
const WIDE_LIMITS = [{ minSize: 340 }, { minSize: 425 }] as const;

/** A picture, such as the stage, with the panel that explains it and paints on it. Both stay in sight on any screen. */
export function PictureAndPanel({
  name,
  panelWord,
  uprightShare = 54,
  picture,
  children,
}: PictureAndPanelProps): ReactNode {
  const { small, upright } = useScreen();
  return (
    <Split
      name={`${name}: ${upright ? "above" : "beside"}`}
      share={upright ? uprightShare : 54}
      orientation={upright ? "vertical" : "horizontal"}
      label={`Resize the ${panelWord}`}
      limits={upright ? UPRIGHT_LIMITS : small ? SMALL_LIMITS : WIDE_LIMITS}
    >
      {picture}
      <Pane name="lens">{children}</Pane>
    </Split>
  );
}
