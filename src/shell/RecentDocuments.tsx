import { FileText, Trash2 } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { forget, listKept, type KeptDocument } from "../../workers/shared/browser-store.ts";
import { Dialog } from "../components/Dialog.tsx";
import { IconButton } from "../components/IconButton.tsx";
import { currentDocument } from "../state/document.ts";
import { attempt } from "../state/notices.ts";
import { openKept } from "../state/opening.ts";
import { closeDialog } from "../state/view.ts";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function RecentDialog(): ReactNode {
  return (
    <Dialog title="Recent documents" width={560}>
      <RecentDocuments ifNone={<p className="quiet">No other document is kept in this browser.</p>} />
    </Dialog>
  );
}

/** The documents kept in the browser, other than the open one. */
export function RecentDocuments({ heading, ifNone }: { heading?: ReactNode; ifNone?: ReactNode }): ReactNode {
  const [documents, setDocuments] = useState<readonly KeptDocument[] | null>(null);
  useEffect(() => {
    listKept().then(
      (kept) => setDocuments(kept.filter(({ id }) => id !== currentDocument()?.keptId)),
      () => setDocuments([]),
    );
  }, []);
  if (!documents?.length) return documents && ifNone;

  async function discard(kept: KeptDocument): Promise<void> {
    if (kept.unsaved && !confirm(`${kept.name} has changes that are in no file. Discard them?`)) return;
    await forget(kept.id);
    setDocuments((before) => before!.filter((other) => other !== kept));
  }
  return (
    <>
      {heading}
      <ul className="recent">
        {documents.map((kept) => (
          <li key={kept.id} className="row">
            <button
              type="button"
              className="plain"
              onClick={() => {
                closeDialog();
                attempt(openKept(kept), kept.name);
              }}
            >
              <FileText aria-hidden />
              <span className="truncated">{kept.name}</span>
              {kept.unsaved && <span className="chip">not in a file</span>}
              <span className="spacer" />
              <span className="quiet">{WHEN.format(kept.updated)}</span>
            </button>
            <IconButton icon={Trash2} label={`Forget ${kept.name}`} onClick={() => attempt(discard(kept))} />
          </li>
        ))}
      </ul>
    </>
  );
}
