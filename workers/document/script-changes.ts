/** Edits of a script packet. Each leaves the other variables as they are, so one whose packet is deleted comes back with it. */
import { InputError, PreconditionError } from "../../engine/errors.ts";
import type { ScriptContent } from "../../engine/packet/content.ts";
import type { Packet } from "../../engine/packet/packet.ts";
import { quoted } from "../../engine/words.ts";
import { isIdentifier, isKeyword } from "../shared/python-names.ts";

function scriptOf({ content }: Packet): ScriptContent {
  if (content.type !== "script") throw new PreconditionError("The packet is not a script.");
  return content;
}

function checkName(name: string, others: ScriptContent["variables"]): void {
  if (!isIdentifier(name))
    throw new InputError(
      `${quoted(name)} is not a name in Python. Use letters, digits and _, with no digit first.`,
    );
  if (isKeyword(name)) throw new InputError(`${quoted(name)} is one of Python's own words.`);
  if (others.some((other) => other.name === name))
    throw new InputError(`There is already a variable ${quoted(name)}.`);
}

export const scriptChanges = {
  setCode: (packet: Packet, code: string): void => {
    packet.content = { ...scriptOf(packet), code };
  },
  addVariable: (
    packet: Packet,
    { name, id }: { name: string; id: number },
    find: (id: number) => Packet,
  ): void => {
    const script = scriptOf(packet);
    checkName(name, script.variables);
    packet.content = { ...script, variables: [...script.variables, { name, packet: find(id) }] };
  },
  renameVariable: (packet: Packet, { index, name }: { index: number; name: string }): void => {
    const script = scriptOf(packet);
    checkName(name, script.variables.toSpliced(index, 1));
    packet.content = {
      ...script,
      variables: script.variables.with(index, { ...script.variables[index], name }),
    };
  },
  bindVariable: (
    packet: Packet,
    { index, id }: { index: number; id: number },
    find: (id: number) => Packet,
  ): void => {
    const script = scriptOf(packet);
    const bound = { name: script.variables[index].name, packet: find(id) };
    packet.content = { ...script, variables: script.variables.with(index, bound) };
  },
  removeVariable: (packet: Packet, index: number): void => {
    const script = scriptOf(packet);
    packet.content = { ...script, variables: script.variables.toSpliced(index, 1) };
  },
};
