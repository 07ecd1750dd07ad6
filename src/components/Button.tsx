import type { LucideIcon } from "lucide-react";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { attempt } from "../state/notices.ts";

interface ButtonProps extends Omit<ComponentProps<"button">, "onClick"> {
  /** If the handler returns a promise that is rejected, the reason is shown as a notice. */
  readonly onClick?: (event: MouseEvent<HTMLButtonElement>) => unknown;
}

/** A button that does not submit the form that it is in. */
export function Button({ onClick, ...button }: ButtonProps): ReactNode {
  return <button type="button" onClick={(event) => attempt(Promise.resolve(onClick?.(event)))} {...button} />;
}

interface IconButtonProps extends ButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({ icon: Icon, label, ...button }: IconButtonProps): ReactNode {
  return (
    <Button className="plain icon" aria-label={label} title={label} {...button}>
      <Icon aria-hidden />
    </Button>
  );
}
