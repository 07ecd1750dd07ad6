/** Edits of a script packet. Each leaves the other variables as they are, so one whose packet is deleted comes back with it. */
import { InputError, PreconditionError } from "../../engine/errors.ts";
import type { Packet, ScriptContent } from "../../engine/packet/packet.ts";
import { quoted } from "../../engine/words.ts";
import { isIdentifier, isKeyword } from "../shared/python-names.ts";

export type FindPacket = (id: number) => Packet;
type Variables = ScriptContent["variables"];

function scriptOf({ content }: Packet): ScriptContent {
  if (content.type !== "script") throw new PreconditionError("The packet is not a script.");
  return content;
}

function checkedName(name: string, others: Variables): string {
  if (!isIdentifier(name))
    throw new InputError(
      `${quoted(name)} is not a name in Python. Use letters, digits and _, with no digit first.`,
    );
  if (isKeyword(name)) throw new InputError(`${quoted(name)} is one of Python's own words.`);
  if (others.some((other) => other.name === name))
    throw new InputError(`There is already a variable ${quoted(name)}.`);
  return name;
}

function changeVariables(packet: Packet, change: (variables: Variables) => Variables): void {
  const script = scriptOf(packet);
  packet.content = { ...script, variables: change(script.variables) };
}

export const scriptChanges = {
  setCode: (packet: Packet, code: string): void => {
    packet.content = { ...scriptOf(packet), code };
  },
  addVariable: (packet: Packet, { name, id }: { name: string; id: number }, find: FindPacket): void =>
    changeVariables(packet, (all) => [...all, { name: checkedName(name, all), packet: find(id) }]),
  renameVariable: (packet: Packet, { index, name }: { index: number; name: string }): void =>
    changeVariables(packet, (all) =>
      all.with(index, { ...all[index], name: checkedName(name, all.toSpliced(index, 1)) }),
    ),
  bindVariable: (packet: Packet, { index, id }: { index: number; id: number }, find: FindPacket): void =>
    changeVariables(packet, (all) => all.with(index, { ...all[index], packet: find(id) })),
  removeVariable: (packet: Packet, index: number): void =>
    changeVariables(packet, (all) => all.toSpliced(index, 1)),
};
