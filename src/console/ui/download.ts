/** The mark at the start tells a spreadsheet that the text is UTF-8. */
export function downloadCsv(name: string, text: string) {
  const href = URL.createObjectURL(new Blob([text.startsWith('\uFEFF') ? '' : '\uFEFF', text], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** An apostrophe keeps a spreadsheet from running a cell as a formula. */
const cellOf = (text: string) => `"${text.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;

export const csvOf = (rows: readonly (readonly string[])[]) =>
  rows.map((row) => `${row.map(cellOf).join(',')}\r\n`).join('');
