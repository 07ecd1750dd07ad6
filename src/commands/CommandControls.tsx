import "../components/components.css";
import type { LucideIcon } from "lucide-react";
import { useRef, type ReactNode } from "react";
import { Header, Menu, MenuItem, MenuSection, Popover } from "react-aria-components";
import { Button, IconButton } from "../components/Button.tsx";
import { useDocumentStore } from "../state/document.ts";
import { runCommand, spellShortcut, type Command, type CommandMenu } from "./command.ts";

interface CommandButtonProps {
  readonly command: Command;
  readonly icon?: LucideIcon;
  readonly iconOnly?: boolean;
  readonly className?: string;
  /** The detail follows the title in the tooltip. */
  readonly detail?: string | null;
}

export function CommandButton({
  command,
  icon: Icon,
  iconOnly = false,
  className,
  detail,
}: CommandButtonProps): ReactNode {
  const reason = useDocumentStore(({ document }) => command.whyNot?.(document) ?? null);
  const name = command.title.replace(/…$/, "");
  const tooltip =
    reason ??
    `${name}${detail ? `: ${detail}` : ""}${command.shortcut ? ` (${spellShortcut(command.shortcut)})` : ""}`;
  const common = { title: tooltip, disabled: reason !== null, onClick: () => runCommand(command) };
  if (Icon && iconOnly) return <IconButton icon={Icon} label={name} {...common} />;
  return (
    <Button className={className} {...common}>
      {Icon && <Icon aria-hidden />}
      {name}
    </Button>
  );
}

/** Shows a command in a menu. A `detail` takes the place of its shortcut. */
export function CommandItem({ command, detail }: { command: Command; detail?: string | null }): ReactNode {
  const reason = useDocumentStore(({ document }) => command.whyNot?.(document) ?? null);
  // The command runs after the menu has closed and given the focus back, so that a dialog can take it.
  const onAction = (): void => void setTimeout(() => runCommand(command));
  return (
    <MenuItem
      className="menu-item"
      textValue={command.title}
      isDisabled={reason !== null}
      onAction={onAction}
    >
      <span title={reason ?? undefined}>{command.title}</span>
      <kbd aria-hidden>{detail ?? (command.shortcut && spellShortcut(command.shortcut))}</kbd>
    </MenuItem>
  );
}

export function CommandSections({ sections }: Pick<CommandMenu, "sections">): ReactNode {
  return sections
    .filter((section) => section.length > 0)
    .map((section, at) => (
      <MenuSection key={at}>
        {section.map((command) => (
          <CommandItem key={command.title} command={command} />
        ))}
      </MenuSection>
    ));
}

interface ContextMenuProps extends CommandMenu {
  readonly x: number;
  readonly y: number;
  readonly onClose: () => void;
}

/** Shows a menu of commands at a point of the window. */
export function ContextMenu({ title, sections, x, y, onClose }: ContextMenuProps): ReactNode {
  const anchor = useRef<HTMLSpanElement>(null);
  return (
    <>
      <span ref={anchor} style={{ position: "fixed", left: x, top: y }} />
      <Popover
        className="menu-popover"
        aria-label={title}
        triggerRef={anchor}
        isOpen
        onOpenChange={onClose}
        placement="bottom start"
        offset={2}
      >
        <Menu className="menu" aria-label={title} autoFocus onClose={onClose}>
          <MenuSection>
            <Header className="menu-heading truncated">{title}</Header>
          </MenuSection>
          <CommandSections sections={sections} />
        </Menu>
      </Popover>
    </>
  );
}
