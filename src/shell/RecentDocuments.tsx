import { Download, FileText, Trash2 } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { InputError } from "../../engine/errors.ts";
import { forget, listKept, readKept, type KeptDocument } from "../../workers/shared/browser-store.ts";
import { Alert } from "../components/Alert.tsx";
import { Dialog } from "../components/Dialog.tsx";
import { Button, IconButton } from "../components/Button.tsx";
import { currentDocument } from "../state/document.ts";
import { download, fileNameFor } from "../state/files.ts";
import { attempt } from "../state/notices.ts";
import { openKept } from "../state/opening.ts";
import { closeDialog } from "../state/view.ts";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const REASONS = {
  open: "it is open in another tab",
  changed: "another tab has opened or changed it since this list was made",
};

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
  const [refusal, setRefusal] = useState<string | null>(null);
  useEffect(() => void listOthers().then(setDocuments), []);
  if (!documents?.length) return documents && ifNone;

  async function discard(kept: KeptDocument): Promise<void> {
    const question =
      kept.unsaved === "unconfirmed"
        ? `Facetry cannot tell whether ${kept.name} reached a file. Discard this copy?`
        : `${kept.name} has changes that are in no file. Discard them?`;
    if (kept.unsaved && !confirm(question)) return;
    const outcome = await forget(kept);
    setRefusal(outcome === "forgotten" ? null : `${kept.name} was not forgotten: ${REASONS[outcome]}.`);
    setDocuments(await listOthers());
  }
  return (
    <>
      {heading}
      <ul className="recent">
        {documents.map((kept) => (
          <li key={kept.id} className="row">
            <Button
              className="plain"
              onClick={() => {
                closeDialog();
                attempt(openKept(kept), kept.name);
              }}
            >
              <FileText aria-hidden />
              <span className="truncated">{kept.name}</span>
              {kept.unsaved && (
                <span className="chip">
                  {kept.unsaved === "unconfirmed" ? "save unconfirmed" : "not in a file"}
                </span>
              )}
              <span className="spacer" />
              <span className="quiet">{WHEN.format(kept.updated)}</span>
            </Button>
            <IconButton icon={Download} label={`Download ${kept.name}`} onClick={() => downloadKept(kept)} />
            <IconButton icon={Trash2} label={`Forget ${kept.name}`} onClick={() => discard(kept)} />
          </li>
        ))}
      </ul>
      <Alert reason={refusal} />
    </>
  );
}

async function listOthers(): Promise<KeptDocument[]> {
  return (await listKept().catch(() => [])).filter(({ id }) => id !== currentDocument()?.keptId);
}

/** The copy is not read on the way, so even one that no longer opens can be had. */
async function downloadKept({ id, name }: KeptDocument): Promise<void> {
  const contents = (await readKept(id))?.contents;
  if (!contents) throw new InputError("That document is no longer kept in this browser.");
  download(typeof contents === "string" ? fileNameFor(name, "rga") : name, contents as BlobPart);
}
