import "./manifold-name.css";
import type { ReactNode } from "react";
import { asRegina, type Typeset } from "../../../engine/notation/typeset.ts";
import { Maths } from "../../components/Maths.tsx";

/** A name, or a line of the arithmetic that leads to one, with Regina's spelling as its tooltip. */
export function ManifoldName({ name }: { name: Typeset }): ReactNode {
  return <Maths value={name} className="manifold-name" title={asRegina(name)} />;
}

/** A headline of more characters than this is set in smaller type. */
const LONGEST_LARGE_NAME = 26;

export function isLong(name: Typeset): boolean {
  return asRegina(name).length > LONGEST_LARGE_NAME;
}
