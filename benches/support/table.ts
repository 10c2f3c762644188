/** Prints a Markdown table, ready for the docs. */
export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export const percent = (part: number, whole: number): string => ((100 * part) / whole).toFixed(2);

/** Three significant digits. */
export const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });
