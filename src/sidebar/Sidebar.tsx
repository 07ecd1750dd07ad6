import "./sidebar.css";
import { Plus } from "lucide-react";
import { useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { CommandButton } from "../commands/CommandControls.tsx";
import { newTriangulation } from "../commands/file.tsx";
import { useDocument } from "../state/document.ts";
import { PacketTree } from "./PacketTree.tsx";
import { expandedRows, filteredRows } from "./rows.ts";

export function Sidebar(): ReactNode {
  const outline = useDocument((document) => document.outline);
  const expandedIds = useDocument((document) => document.expandedIds);
  const [typed, setTyped] = useState("");
  const filter = useDeferredValue(typed.trim());
  const matching = useMemo(() => (filter ? filteredRows(outline, filter) : null), [outline, filter]);
  const rows = useMemo(
    () => matching ?? expandedRows(outline, expandedIds),
    [matching, outline, expandedIds],
  );
  const selectedId = useDocument((document) => document.selectedId);
  const [followed, setFollowed] = useState(selectedId);
  if (followed !== selectedId) {
    setFollowed(selectedId);
    // The filter gives way to a packet that is added or gone to while it would hide it.
    if (matching && !matching.includes(outline.ids.indexOf(selectedId))) setTyped("");
  }
  return (
    <nav className="sidebar fill" aria-label="Document">
      <div className="sidebar-tools">
        <input
          type="search"
          aria-label="Filter packets"
          placeholder="Filter packets"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <CommandButton command={newTriangulation} icon={Plus} iconOnly />
      </div>
      {rows.length > 0 ? (
        <PacketTree rows={rows} filter={filter} />
      ) : (
        <p className="quiet padded">No label or tag matches.</p>
      )}
    </nav>
  );
}
