import "./welcome.css";
import type { ReactNode } from "react";
import { Button } from "../components/Button.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { attempt } from "../state/notices.ts";
import { closeDialog } from "../state/view.ts";
import { EXAMPLES, openExample } from "./examples.ts";

export function Gallery(): ReactNode {
  return (
    <ul className="gallery">
      {EXAMPLES.map((example) => (
        <li key={example.title}>
          <Button
            onClick={() => {
              closeDialog();
              attempt(openExample(example));
            }}
          >
            <span className="gallery-symbol maths" aria-hidden>
              {example.symbol}
            </span>
            <span>
              <strong>{example.title}</strong>
              <span className="quiet">{example.lookAt}</span>
            </span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

export function GalleryDialog(): ReactNode {
  return (
    <Dialog title="Examples" width={900}>
      <Gallery />
    </Dialog>
  );
}
