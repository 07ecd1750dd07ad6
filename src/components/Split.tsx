import "./components.css";
import { useEffect, useId, type ReactNode } from "react";
import { Group, Panel, Separator, useGroupRef, type PanelProps } from "react-resizable-panels";
import { chooseSplit, useSplits } from "../state/splits.ts";

type Limits = Pick<PanelProps, "minSize" | "collapsible">;

interface SplitProps {
  /** The place that the person drags the border to is remembered under this name. */
  readonly name: string;
  /** The percentage of the room that the first pane takes until then, and again after a double click. */
  readonly share: number;
  readonly orientation: "horizontal" | "vertical";
  readonly label: string;
  readonly limits: readonly [Limits, Limits];
  readonly children: readonly [ReactNode, ReactNode];
}

/** A border that is left within this many percent of its usual place is taken to be there. */
const NEAR_ENOUGH = 0.1;

/** Two panes with a border between them. They stay mounted when the name changes and the border moves. */
export function Split({ name, share, orientation, label, limits, children }: SplitProps): ReactNode {
  const group = useGroupRef();
  const [first, second] = [useId(), useId()];
  const shown = useSplits(({ splits }) => splits.get(name)) ?? share;
  useEffect(() => {
    group.current?.setLayout({ [first]: shown, [second]: 100 - shown });
  }, [group, first, second, name, shown]);
  return (
    <Group
      groupRef={group}
      orientation={orientation}
      defaultLayout={{ [first]: shown, [second]: 100 - shown }}
      onLayoutChanged={(layout, { isUserInteraction, requestedLayout }) => {
        const dragged = (requestedLayout ?? layout)[first];
        if (isUserInteraction) chooseSplit(name, Math.abs(dragged - share) < NEAR_ENOUGH ? null : dragged);
      }}
    >
      <Panel id={first} defaultSize={`${share}%`} {...limits[0]}>
        {children[0]}
      </Panel>
      <Separator className="separator" aria-label={label} />
      <Panel id={second} {...limits[1]}>
        {children[1]}
      </Panel>
    </Group>
  );
}
