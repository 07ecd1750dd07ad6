import { useState, type ReactNode } from "react";
import type { Matching } from "../../../engine/manifold/blocks/annulus.ts";
import type { BlockChoice } from "../../../engine/manifold/blocks/design.ts";
import { gcd } from "../../../engine/maths/integer.ts";
import { Alert } from "../../components/Alert.tsx";
import { Button } from "../../components/Button.tsx";

const ICONS = {
  prism: "M12,3L22,20H2Z",
  cube: "M4,4H20V20H4Z",
  layering: "M2,9H22V15H2Z",
  solidTorus: "M2,18A10,12 0 0 1 22,18ZM11,13a1,1 0 1 0 2,0a1,1 0 1 0 -2,0",
  mobius: "M2,18A10,9 0 0 1 22,18ZM12,9V18",
  reflector: "M2,18A10,12 0 0 1 22,18ZM5,18A7,9 0 0 1 19,18",
};

interface PaletteProps {
  readonly title: string;
  /** The first block must have room for fibres inside. */
  readonly first: boolean;
  readonly disabled: boolean;
  readonly onPlace: (block: BlockChoice) => void;
}

function whyNoFibre(alpha: string, beta: string): string | null {
  if (![alpha, beta].every((text) => /^-?\d{1,9}$/.test(text)))
    return "Give two whole numbers of up to nine digits.";
  if (Number(alpha) === 0) return "α must not be zero.";
  return gcd(Number(alpha), Number(beta)) === 1 ? null : `${alpha} and ${beta} are not coprime.`;
}

export function BlockPalette({ title, first, disabled, onPlace }: PaletteProps): ReactNode {
  const [alpha, setAlpha] = useState("3");
  const [beta, setBeta] = useState("1");
  const [length, setLength] = useState(1);
  const [twisted, setTwisted] = useState(false);
  const fault = whyNoFibre(alpha, beta);
  const offer = (label: string, icon: keyof typeof ICONS, block: BlockChoice, barred = false): ReactNode => (
    <Button className="block-offer" disabled={disabled || barred} onClick={() => onPlace(block)}>
      <svg viewBox="0 0 24 24" aria-hidden>
        <path d={ICONS[icon]} />
      </svg>
      {label}
    </Button>
  );
  return (
    <div className="block-palette stack">
      <h3>{title}</h3>
      {offer("Triangular prism", "prism", { kind: "prism" })}
      {offer("Cube", "cube", { kind: "cube" })}
      {offer(
        "Layered solid torus",
        "solidTorus",
        { kind: "solid-torus", alpha: Number(alpha), beta: Number(beta) },
        first || fault !== null,
      )}
      <div className="row block-options">
        <label className="row">
          α <input type="number" value={alpha} onChange={(event) => setAlpha(event.target.value)} />
        </label>
        <label className="row">
          β <input type="number" value={beta} onChange={(event) => setBeta(event.target.value)} />
        </label>
      </div>
      <Alert reason={fault} />
      {offer("Möbius band", "mobius", { kind: "solid-torus", alpha: 2, beta: -1 }, first)}
      {offer("Layering", "layering", { kind: "layering" }, first)}
      {offer("Reflector strip", "reflector", { kind: "reflector", length, twisted })}
      <div className="row block-options">
        <select
          aria-label="Length of the reflector strip"
          value={length}
          onChange={(event) => setLength(Number(event.target.value))}
        >
          {[1, 2, 3, 4].map((count) => (
            <option key={count} value={count}>
              length {count}
            </option>
          ))}
        </select>
        <label className="row">
          <input type="checkbox" checked={twisted} onChange={(event) => setTwisted(event.target.checked)} />
          twisted
        </label>
      </div>
    </div>
  );
}

const JOINS: readonly (Matching & { readonly title: string; readonly about: string })[] = [
  { backwards: true, reflected: false, title: "Straight", about: "Keeps the base and the fibres" },
  { backwards: false, reflected: true, title: "Crosscap, fibres reversed", about: "Still orientable" },
  { backwards: false, reflected: false, title: "Crosscap", about: "Reverses the base: non-orientable" },
  { backwards: true, reflected: true, title: "Straight, fibres reversed", about: "Non-orientable" },
];

export function JoinChoices({
  title,
  onJoin,
  onCancel,
}: {
  title: string;
  onJoin: (matching: Matching) => void;
  onCancel: () => void;
}): ReactNode {
  return (
    <div className="block-palette stack">
      <h3>{title}</h3>
      {JOINS.map(({ title: way, about, ...matching }) => (
        <Button key={way} className="join-offer" onClick={() => onJoin(matching)}>
          <strong>{way}</strong>
          <span className="quiet">{about}</span>
        </Button>
      ))}
      <Button className="plain" onClick={onCancel}>
        Back to the blocks
      </Button>
    </div>
  );
}
