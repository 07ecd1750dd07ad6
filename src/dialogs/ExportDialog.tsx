import { useState, type ReactNode } from "react";
import { OUTPUT_FORMATS, type OutputFormat } from "../../engine/formats/output-formats.ts";
import { FormDialog } from "../components/Dialog.tsx";
import { labelAt, selectedRow, useDocument } from "../state/document.ts";
import { exportPackets } from "../state/files.ts";

export function ExportDialog(): ReactNode {
  const [format, setFormat] = useState<OutputFormat>("signatures");
  const label = useDocument((document) => labelAt(document, selectedRow(document)));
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
      <label className="field">
        Format
        <select value={format} onChange={({ target }) => setFormat(target.value as OutputFormat)}>
          {Object.entries(OUTPUT_FORMATS).map(([name, { title, extensions }]) => (
            <option key={name} value={name}>
              {title} (.{extensions[0]})
            </option>
          ))}
        </select>
      </label>
      <p className="quiet">{OUTPUT_FORMATS[format].holds}</p>
    </FormDialog>
  );
}
