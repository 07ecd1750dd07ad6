import "./lenses.css";
import "./small-lenses.css";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { MaximiseButton } from "../components/Pane.tsx";
import { useScreen } from "../state/screen.ts";

interface SideTabsProps {
  /** A tab that is `idle` has nothing to show for this subject, and is drawn faintly. */
  readonly tabs: readonly { readonly title: string; readonly icon: LucideIcon; readonly idle?: boolean }[];
  readonly chosen: string;
  readonly onChoose: (title: string) => void;
  /** The children are the chosen tab's panel. */
  readonly children: ReactNode;
}

/** The tabs run down the right-hand side, since eight do not fit across a lens. A small screen has them at its foot. */
export function SideTabs({ tabs, chosen, onChoose, children }: SideTabsProps): ReactNode {
  const small = useScreen((screen) => screen.small);
  return (
    <Tabs
      className="lenses"
      orientation={small ? "horizontal" : "vertical"}
      selectedKey={chosen}
      onSelectionChange={(title) => onChoose(`${title}`)}
    >
      <div className="lens-bar">
        <TabList aria-label="Lenses">
          {tabs.map(({ title, icon: Icon, idle }) => (
            <Tab key={title} id={title} className="lens-tab stack" data-idle={idle}>
              <Icon aria-hidden />
              {title}
            </Tab>
          ))}
        </TabList>
        <MaximiseButton name="lens" title="lens" />
      </div>
      <TabPanel key={chosen} id={chosen} className="fill lens-panel">
        {children}
      </TabPanel>
    </Tabs>
  );
}
