import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button, Menu, MenuTrigger, Popover } from "react-aria-components";
import { CommandSections } from "../commands/CommandControls.tsx";
import { menus } from "../commands/menus.tsx";

/** The menus work as on a desktop: while one is open, the pointer and the arrow keys pass to the others. */
export function MenuBar(): ReactNode {
  const [open, setOpen] = useState<number | null>(null);
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (open === null) return undefined;
    // An open menu makes the rest of the page inert, so the buttons get no events of their own.
    function onPointerMove({ clientX: x, clientY: y }: PointerEvent): void {
      const under = [...bar.current!.querySelectorAll("button")]
        .map((button) => button.getBoundingClientRect())
        .findIndex(({ left, right, top, bottom }) => x >= left && x < right && y >= top && y < bottom);
      if (under >= 0) setOpen(under);
    }
    function onKeyDown({ key }: KeyboardEvent): void {
      const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
      if (step !== 0) setOpen((open! + step + menus.length) % menus.length);
    }
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener("pointermove", onPointerMove, options);
    addEventListener("keydown", onKeyDown, options);
    return () => listening.abort();
  }, [open]);
  return (
    <div ref={bar} className="menu-bar">
      {menus.map(({ title, sections }, at) => (
        <MenuTrigger key={title} isOpen={open === at} onOpenChange={(isOpen) => setOpen(isOpen ? at : null)}>
          <Button className="plain">{title}</Button>
          <Popover className="menu-popover" placement="bottom start" offset={4}>
            <Menu className="menu">
              <CommandSections sections={sections} />
            </Menu>
          </Popover>
        </MenuTrigger>
      ))}
    </div>
  );
}
