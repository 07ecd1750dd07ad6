import { useState, type ReactNode } from "react";
import { Menu } from "react-aria-components";
import { CommandSections } from "../commands/CommandControls.tsx";
import { menus } from "../commands/menus.tsx";
import { Button } from "../components/Button.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { closeDialog } from "../state/view.ts";

/** The menus, where there is no room for their bar. */
export function MenuDialog(): ReactNode {
  const [open, setOpen] = useState(menus[0]);
  return (
    <Dialog title="Menu">
      <div className="menu-titles">
        {menus.map((menu) => (
          <Button key={menu.title} aria-pressed={menu === open} onClick={() => setOpen(menu)}>
            {menu.title}
          </Button>
        ))}
      </div>
      <Menu key={open.title} className="menu scrolling" aria-label={open.title} onAction={closeDialog}>
        <CommandSections sections={open.sections} />
      </Menu>
    </Dialog>
  );
}
