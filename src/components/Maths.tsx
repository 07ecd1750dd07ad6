import "./maths.css";
import { Fragment, type ComponentProps, type ReactNode } from "react";
import { write, type Medium, type Typeset } from "../../engine/notation/typeset.ts";

const SCREEN: Medium<ReactNode> = {
  spelling: "shown",
  minus: "−",
  join: (parts) => parts.map((part, at) => <Fragment key={at}>{part}</Fragment>),
  variable: (name) => <i>{name}</i>,
  sub: (script) => <sub>{script}</sub>,
  sup: (script) => <sup>{script}</sup>,
  matrix: (entries) => (
    <span className="matrix">
      {entries.map((entry, at) => (
        <span key={at}>{entry} </span>
      ))}
    </span>
  ),
};

/** A formula, in a span with the class "maths" and any other attributes that are given. */
export function Maths({ value, className, ...rest }: { value: Typeset } & ComponentProps<"span">): ReactNode {
  return (
    <span className={className ? `maths ${className}` : "maths"} {...rest}>
      {write(value, SCREEN)}
    </span>
  );
}
