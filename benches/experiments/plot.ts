import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser } from 'linkedom';
import { drawChart, type Chart } from '../../www/shared/chart.js';

/** Writes a chart as an SVG file, on white so that it reads in a dark page too. */
export function savePlot(folder: string, name: string, chart: Chart): void {
  // An XML document, since an HTML one leaves "<" and "&" in attributes as they are.
  const document = new DOMParser().parseFromString('<svg/>', 'image/svg+xml') as unknown as Document;
  const svg = drawChart(chart, document);
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background:#fff;color:#000;font-size:11px');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.svg`), svg.outerHTML);
  console.log(`\nPlot: ${join(folder, `${name}.svg`)}`);
}
