import "./algebra.css";
import type { ReactNode } from "react";
import type { LensProps } from "../lens-props.ts";
import { FundamentalGroup } from "./FundamentalGroup.tsx";
import { Homology } from "./Homology.tsx";

export default function AlgebraLens({ triangulation }: LensProps): ReactNode {
  return (
    <div className="scrolling">
      <Homology triangulation={triangulation} />
      <FundamentalGroup triangulation={triangulation} />
    </div>
  );
}
