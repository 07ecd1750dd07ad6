import { X } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { IconButton } from "../components/Button.tsx";
import { useScreen } from "../state/screen.ts";
import { closeDialog } from "../state/view.ts";
import { Sidebar } from "./Sidebar.tsx";

/** The sidebar on a small screen, to be opened as a dialog. */
export default function Drawer(): ReactNode {
  const small = useScreen((screen) => screen.small);
  useEffect(() => {
    if (!small) closeDialog();
  }, [small]);
  return (
    <ModalOverlay className="backdrop" isOpen isDismissable onOpenChange={closeDialog}>
      <Modal className="drawer">
        <Dialog className="fill">
          <div className="row">
            <Heading slot="title" className="spacer">
              Packets
            </Heading>
            <IconButton icon={X} label="Close" onClick={closeDialog} />
          </div>
          <Sidebar />
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
