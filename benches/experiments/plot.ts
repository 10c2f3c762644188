import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawChart, type Chart } from '../../www/shared/chart.js';

const escaped = (text: string | number): string =>
  String(text).replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Writes a chart as an SVG file, on white so that it reads in a dark page too. */
export function savePlot(folder: string, name: string, chart: Chart): void {
  const page = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: 520,
    style: 'background:#fff;font-family:sans-serif',
  };
  const { markup } = drawChart<{ markup: string }>(chart, (tag, attributes, ...children) => {
    const listed = Object.entries({ ...attributes, ...(tag === 'svg' && page) }).map(
      ([key, value]) => ` ${key}="${escaped(value)}"`,
    );
    const content = children.map((child) => (typeof child === 'string' ? escaped(child) : child.markup));
    return { markup: `<${tag}${listed.join('')}>${content.join('')}</${tag}>\n` };
  });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.svg`), markup);
  console.log(`\nPlot: ${join(folder, `${name}.svg`)}`);
}
