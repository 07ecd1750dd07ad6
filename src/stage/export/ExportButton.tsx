import { ImageDown } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Command } from "../../commands/command.ts";
import { ContextMenu } from "../../commands/CommandControls.tsx";
import { IconButton } from "../../components/Button.tsx";
import { openDocument } from "../../state/changes.ts";
import { selectedLabel } from "../../state/document.ts";
import { download } from "../../state/files.ts";
import type { Snapshot } from "../solid/snapshot.ts";
import { graphDot, graphTikz } from "./graph-text.ts";
import type { GraphDrawing } from "./graph-drawing.ts";
import { svgPng, svgText } from "./pictures.ts";
import type { SolidFormat } from "./solid-files.ts";
import { unhovered } from "./unhovered.ts";

interface ExportButtonProps {
  /** The picture's name in a sentence, such as "dual graph". */
  readonly name: string;
  /** A flat picture gives its element, and is exported as PNG and SVG. */
  readonly svg?: () => SVGSVGElement | null;
  /** Any other picture makes its own PNG. */
  readonly png?: () => Promise<Blob>;
  /** A graph also gives its drawing, and is exported as DOT and TikZ too. */
  readonly graph?: () => GraphDrawing;
  /** The stage's 3-D view is exported as SVG, TikZ and glTF too, and as STL unless it is flat. */
  readonly solid?: { readonly snapshot: () => Snapshot; readonly flat: boolean };
}

/** Offers a picture of the selected packet in each format that suits it. */
export function ExportButton({ name, svg, png, graph, solid }: ExportButtonProps): ReactNode {
  const [place, setPlace] = useState<{ x: number; y: number } | null>(null);
  function command(
    title: string,
    extension: string,
    make: (caption: string) => BlobPart | Promise<BlobPart>,
  ): Command {
    return {
      title,
      async run() {
        const document = openDocument();
        const caption = `${selectedLabel(document)}, ${name}`;
        download(`${caption}.${extension}`, await unhovered(() => make(caption)));
      },
    };
  }
  function solidCommand(title: string, format: SolidFormat): Command {
    return command(title, format, async (caption) => {
      const snapshot = solid!.snapshot();
      return (await import("./solid-files.ts")).solidFile(format, snapshot, caption);
    });
  }
  const pictures = [
    command("PNG image", "png", () => png?.() ?? svgPng(svg!()!)),
    ...(svg ? [command("SVG drawing", "svg", (title) => svgText(svg()!, title))] : []),
    ...(graph
      ? [
          command("Graphviz DOT", "dot", (title) => graphDot(graph(), title)),
          command("TikZ for LaTeX", "tex", (title) => graphTikz(graph(), title)),
        ]
      : []),
    ...(solid ? [solidCommand("SVG drawing", "svg"), solidCommand("TikZ for LaTeX", "tex")] : []),
  ];
  const models = [
    ...(solid ? [solidCommand("glTF model", "glb")] : []),
    ...(solid && !solid.flat ? [solidCommand("STL for 3-D printing", "stl")] : []),
  ];
  return (
    <>
      <IconButton
        icon={ImageDown}
        label={`Export the ${name}`}
        aria-haspopup="menu"
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          setPlace({ x: left, y: bottom });
        }}
      />
      {place && (
        <ContextMenu
          title={`Export the ${name}`}
          sections={[pictures, models]}
          {...place}
          onClose={() => setPlace(null)}
        />
      )}
    </>
  );
}
