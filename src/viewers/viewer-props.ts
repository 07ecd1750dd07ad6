import type { PacketView } from "../../workers/document/packet-view.ts";

export interface ViewerProps<Type extends PacketView["type"]> {
  readonly id: number;
  readonly view: PacketView & { readonly type: Type };
}
