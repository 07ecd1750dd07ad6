/** A small file in the older generation's spelling. */
const tetrahedra = (...rows) =>
  `<tetrahedra ntet="${rows.length}">${rows.map((row) => `<tet desc=""> ${row} </tet>`).join("")}</tetrahedra>`;
const packet = (label, type, body) => `<packet label="${label}" typeid="${type}">${body}</packet>\n`;

const FIGURE_EIGHT = tetrahedra("1 228 1 201 1 177 1 99", "0 228 0 45 0 210 0 177");

export const SAMPLE = `<?xml version="1.0"?>\n<reginadata engine="5.1">${packet(
  "Sample",
  1,
  packet("Cusped", 1, packet("Figure eight", 3, FIGURE_EIGHT + '<tag name="knot"/>')) +
    packet("Closed", 1, packet("Lens space", 3, tetrahedra("0 57 0 147 0 114 0 141"))) +
    packet("Notes", 2, "<text>Two &amp; &lt;b&gt;three&lt;/b&gt;</text>"),
)}</reginadata>`;
