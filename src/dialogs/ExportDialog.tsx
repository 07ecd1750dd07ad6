import { useState, type ReactNode } from "react";
import { OUTPUT_FORMATS, type OutputFormat } from "../../engine/formats/output-formats.ts";
import { ChoiceField } from "../components/Choice.tsx";
import { FormDialog } from "../components/Dialog.tsx";
import { selectedLabel, useDocument } from "../state/document.ts";
import { exportPackets } from "../state/files.ts";

const FORMATS = Object.entries(OUTPUT_FORMATS).map(
  ([name, { title, extensions }]) => [name as OutputFormat, `${title} (.${extensions[0]})`] as const,
);

export function ExportDialog(): ReactNode {
  const [format, setFormat] = useState<OutputFormat>("signatures");
  const label = useDocument(selectedLabel);
  return (
    <FormDialog
      title="Export"
      action="Export"
      onSubmit={(form) => exportPackets(format, form.get("scope") === "document")}
    >
      <label className="field">
        What
        <select name="scope">
          <option value="branch">“{label.slice(0, 40)}” and all below it</option>
          <option value="document">The whole document</option>
        </select>
      </label>
      <ChoiceField label="Format" value={format} options={FORMATS} onChange={setFormat} />
      <p className="quiet">{OUTPUT_FORMATS[format].holds}</p>
    </FormDialog>
  );
}
