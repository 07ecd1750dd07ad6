import "./welcome.css";
import { FolderOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "../commands/CommandControls.tsx";
import { chooseFile, newTriangulation } from "../commands/file.tsx";
import { openSignature } from "../state/address.ts";
import { attempt } from "../state/notices.ts";
import { Gallery } from "./Gallery.tsx";
import { RecentDocuments } from "./RecentDocuments.tsx";

export function Welcome(): ReactNode {
  return (
    <div className="scrolling">
      <div className="welcome stack">
        <div>
          <h2>See a triangulation. Glue your own.</h2>
          <p className="quiet">
            Facetry opens Regina's files and computes exactly. Nothing leaves this browser.
          </p>
        </div>
        <div className="drop-zone stack">
          <p>Drop or paste Regina, SnapPea, Orb or PLink files, signatures or link codes</p>
          <div className="row">
            <CommandButton command={chooseFile} icon={FolderOpen} className="primary" />
            <CommandButton command={newTriangulation} icon={Plus} />
          </div>
          <form className="row" action={(form) => attempt(openSignature(form.get("signature") as string))}>
            <input
              name="signature"
              className="code"
              aria-label="Isomorphism signature"
              placeholder="or paste a signature: cPcbbbiht"
              required
              autoComplete="off"
              autoCapitalize="none"
              autoCorrect="off"
              spellCheck={false}
            />
            <button type="submit">Show</button>
          </form>
        </div>
        <RecentDocuments heading={<h3>Kept in this browser</h3>} />
        <h3>Examples</h3>
        <Gallery />
      </div>
    </div>
  );
}
