import "./welcome.css";
import type { ReactNode } from "react";
import { Button } from "../components/Button.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { attempt } from "../state/notices.ts";
import { closeDialog, useView } from "../state/view.ts";
import { EXAMPLES, openExample } from "./examples.ts";

export function Gallery(): ReactNode {
  const theme = useView((view) => (view.dark ? "dark" : "light"));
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
            <img
              src={`gallery/${example.picture}-${theme}.webp`}
              alt=""
              loading="lazy"
              decoding="async"
              fetchPriority="low"
            />
            <strong>{example.title}</strong>
            <span className="quiet">{example.lookAt}</span>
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
