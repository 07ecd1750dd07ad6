import { indentWithTab } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { pythonEditing } from "./editor-setup.ts";

interface CodeEditorProps {
  /** The editor keeps its own text. It takes this one whenever the object is new. */
  readonly saved: { readonly code: string };
  readonly onChange: (code: string) => Promise<void>;
  readonly onRun: () => void;
}

export function CodeEditor({ saved, onChange, onRun }: CodeEditorProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const unsent = useRef(0);
  const run = useEffectEvent(() => (onRun(), true));
  const change = useEffectEvent((code: string) => {
    unsent.current++;
    void onChange(code).finally(() => unsent.current--);
  });

  useEffect(() => {
    const view = (editor.current = new EditorView({ parent: holder.current! }));
    return () => view.destroy();
  }, []);

  useEffect(() => {
    const view = editor.current!;
    const isSetUp = view.state.facet(keymap).length > 0;
    // What was saved may lag behind what is being typed.
    if (isSetUp && (unsent.current > 0 || view.state.doc.eq(view.state.toText(saved.code)))) return;
    const extensions = [
      keymap.of([{ key: "Mod-Enter", run: () => run() }, indentWithTab]),
      pythonEditing("Code", saved.code),
      lineNumbers(),
      highlightActiveLineGutter(),
      placeholder("print(Example3.poincare().homology())"),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && change(state.doc.toString())),
    ];
    view.setState(EditorState.create({ doc: saved.code, extensions }));
  }, [saved]);

  return <div ref={holder} className="code-editor script-editor" />;
}
