import { insertNewlineAndIndent } from "@codemirror/commands";
import { EditorView, keymap, placeholder, type KeyBinding } from "@codemirror/view";
import { useEffect, useRef, type ReactNode } from "react";
import { attempt } from "../state/notices.ts";
import { pythonEditing, replaceText } from "./editor-setup.ts";
import { isComplete } from "./entry.ts";
import { runInConsole, useScripts } from "./running.ts";

/** All that was entered at the console, oldest first. The list outlives the pane. */
const entries: string[] = [];

function consoleKeys(): KeyBinding[] {
  let place = entries.length;
  let unfinished = "";

  function submit(editor: EditorView): boolean {
    const code = editor.state.doc.toString().trimEnd();
    if (!code || useScripts.getState().running) return true;
    if (entries.at(-1) !== code) entries.push(code);
    place = entries.length;
    replaceText(editor, "");
    attempt(runInConsole(code));
    return true;
  }

  /** Recalls an entry, going up from the first line or down from the last. Elsewhere the arrow moves the cursor. */
  function recall(editor: EditorView, step: -1 | 1): boolean {
    const { doc, selection } = editor.state;
    const isAtEdge = doc.lineAt(selection.main.head).number === (step < 0 ? 1 : doc.lines);
    if (!isAtEdge || place + step < 0 || place + step > entries.length) return false;
    if (place === entries.length) unfinished = doc.toString();
    place += step;
    replaceText(editor, entries[place] ?? unfinished);
    return true;
  }

  return [
    {
      key: "Enter",
      run: (editor) => isComplete(editor.state.doc.toString()) && submit(editor),
      shift: insertNewlineAndIndent,
    },
    { key: "Mod-Enter", run: submit },
    { key: "ArrowUp", run: (editor) => recall(editor, -1) },
    { key: "ArrowDown", run: (editor) => recall(editor, 1) },
  ];
}

export function ConsoleInput(): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const extensions = [
      keymap.of(consoleKeys()),
      pythonEditing("Python input", ""),
      placeholder("Type Python, then Enter"),
    ];
    const editor = new EditorView({ parent: holder.current!, extensions });
    editor.focus();
    return () => editor.destroy();
  }, []);
  return <div ref={holder} className="code-editor console-input" />;
}
