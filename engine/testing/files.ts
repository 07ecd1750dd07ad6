/** Small files for the tests of readers and writers. */
import { openFile, toTree, type OpenOptions } from "../formats/open.ts";
import { isTriangulated } from "../packet/content.ts";
import type { Packet } from "../packet/packet.ts";
import { isoSig } from "../triangulation/signatures/signature.ts";

export async function openTree(
  file: string | Uint8Array,
  options?: OpenOptions,
): Promise<ReturnType<typeof toTree>> {
  return toTree(await openFile(typeof file === "string" ? new TextEncoder().encode(file) : file, options));
}

/** The label and signature of each triangulation. */
export function signaturesIn(root: Packet): string[][] {
  return [...root.walk()].flatMap(({ packet: { label, content } }) =>
    isTriangulated(content) ? [[label, isoSig(content.read())]] : [],
  );
}

export const FIGURE_EIGHT_ORB = `% orb
Figure eight
SolutionType geometric_solution
vertices_known

  1  0 1.000  1  1  1ux  2vw  1xv  2ux  1vw  2xv
  2  0 1.000  1  1  1wx  2wu  1vu  2uv  1uw  2xw

  1  0.5  0.5
`;

const LENS =
  '<tri dim="3" size="1" perm="index" label="Lens" id="t"><simplex desc="only"> 0 9 0 19 0 13 0 11 </simplex>';

/** Each type of packet that both generations have. */
export const EVERY_PACKET = `<?xml version="1.0"?>
<regina engine="7.3"><container label="All"><tag name="b"/><tag name="a"/>
${LENS}
  <surfaces tri="t" type="5" algorithm="16" coords="1" label="Surfaces"><surface enc="535" len="7"> 0 2 5 1 </surface></surfaces>
  <angles tri="t" tautonly="T" algorithm="16" label="Angles"><struct len="4"> 0 1 3 1 </struct></angles>
</tri>
<tri dim="4" size="1" perm="index" label="Ball" id="b"><simplex> -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 </simplex>
  <hypersurfaces tri="b" type="5" algorithm="32" coords="0" label="Hyper"><hypersurface enc="287" len="15"> 0 1 </hypersurface></hypersurfaces>
</tri>
<textdata label="Text"> 007 &lt;b&gt;
</textdata>
<script label="Script"><var name="lens" valueid="t"/><code>print(1 &lt; 2)</code></script>
<attachment label="File" encoding="base64" filename="a.bin">AAH/</attachment>
<link label="Hopf"><crossings size="2">+ +</crossings><connections>_1 ^1 _0 ^0</connections><components size="2">^0 _0</components></link>
<snappeadata label="Nothing"></snappeadata>
<filtercomb op="or" label="Either"><filterprop orbl="T-" euler="0,2" label="Some"/><filtertrivial label="Any"/></filtercomb>
</container></regina>
`;
