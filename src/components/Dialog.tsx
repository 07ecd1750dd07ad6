import "./components.css";
import { X } from "lucide-react";
import { useState, type CSSProperties, type ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { isRefusal } from "../../engine/errors.ts";
import { describeError } from "../state/notices.ts";
import { closeDialog, openDialog } from "../state/view.ts";
import { Alert } from "./Alert.tsx";
import { IconButton } from "./Button.tsx";

interface DialogProps {
  readonly title: string;
  readonly width?: number;
  readonly children: ReactNode;
}

/** A modal dialog, to be passed to `openDialog`. */
export function Dialog({ title, width = 460, children }: DialogProps): ReactNode {
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={closeDialog}>
      <Modal style={{ "--dialog-width": `${width}px` } as CSSProperties}>
        <AriaDialog className="dialog stack">
          <div className="row">
            <Heading slot="title" className="spacer">
              {title}
            </Heading>
            <IconButton icon={X} label="Close" onClick={closeDialog} />
          </div>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

interface FormDialogProps extends DialogProps {
  readonly action: string;
  readonly onSubmit: (form: FormData) => Promise<unknown>;
}

/** A dialog with a form. If its action is refused, it stays open with what was typed and the reason. */
export function FormDialog({ action, onSubmit, children, ...dialog }: FormDialogProps): ReactNode {
  const [refusal, setRefusal] = useState<string | null>(null);
  const [busy, setBusy] = useState(false);
  async function submit(form: HTMLFormElement): Promise<void> {
    setBusy(true);
    try {
      await onSubmit(new FormData(form));
      closeDialog();
    } catch (error) {
      setRefusal(isRefusal(error, "cancelled") ? null : describeError(error));
      setBusy(false);
    }
  }
  return (
    <Dialog {...dialog}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void submit(event.currentTarget);
        }}
      >
        {children}
        <Alert reason={refusal} />
        <div className="row">
          <span className="spacer" />
          <button type="submit" className="primary" disabled={busy}>
            {action}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

interface TextPrompt {
  readonly title: string;
  readonly label: string;
  readonly initial?: string;
  readonly action: string;
  readonly onSubmit: (text: string) => Promise<unknown>;
}

/** Opens a dialog that asks for one line of text. */
export function askForText({ title, label, initial, action, onSubmit }: TextPrompt): void {
  openDialog(
    <FormDialog title={title} action={action} onSubmit={(form) => onSubmit(form.get("text") as string)}>
      <label className="field">
        {label}
        <input
          name="text"
          defaultValue={initial}
          autoFocus
          autoComplete="off"
          spellCheck={false}
          onFocus={(event) => event.target.select()}
        />
      </label>
    </FormDialog>,
  );
}
