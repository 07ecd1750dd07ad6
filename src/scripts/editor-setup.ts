/** What the script editor and the console's input share. Colours are in `scripts.css`. */
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

/** Python editing that indents as the code does: Regina's own scripts use tabs, and Python refuses a mixture. */
export function pythonEditing(label: string, code: string): Extension {
  return [
    pythonLanguage,
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    history(),
    bracketMatching(),
    indentOnInput(),
    indentUnit.of(/^\t/m.test(code) ? "\t" : "    "),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

export function replaceText(editor: EditorView, text: string): void {
  const { state } = editor;
  const insert = state.toText(text);
  editor.dispatch({
    changes: { from: 0, to: state.doc.length, insert },
    selection: { anchor: insert.length },
  });
}
