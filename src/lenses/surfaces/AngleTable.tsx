import { useMemo, type ReactNode } from "react";
import type { DescribedAngles } from "../../../engine/normal/reports.ts";
import { angleFields, describeAngleList } from "./fields.ts";
import { SheetTable } from "./SheetTable.tsx";

interface AngleTableProps {
  readonly list: DescribedAngles;
  readonly size: number;
  readonly actions?: ReactNode;
}

export function AngleTable({ list, size, actions }: AngleTableProps): ReactNode {
  const fields = useMemo(() => angleFields(size), [size]);
  return (
    <SheetTable
      label="Angle structures"
      items={list.rows}
      fields={fields}
      caption={describeAngleList(list)}
      actions={actions}
    />
  );
}
