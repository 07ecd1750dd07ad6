/** One line of CSV, with its line end. Text that a spreadsheet would take for a formula gets an apostrophe first. */
export function csvLine(cells: readonly (string | number)[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

function csvCell(cell: string | number): string {
  if (typeof cell === "number") return `${cell}`;
  const text = /^'*(\s*[=+\-@]|[\t\r])/.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]|^[\s#%/'`“‘]|\s$/.test(cell) ? `"${text.replaceAll('"', '""')}"` : text;
}
