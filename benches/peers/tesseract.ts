// Tesseract 5, on a picture of the ink. It is not a dependency: the benchmark uses the command if it is installed.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Stroke } from 'sumpaths/text';
import { output } from '../../scripts/toolchain/shell.js';

const HEIGHT = 48;
const MARGIN = 12;
const WIDEST = 3000;
const PEN_RADIUS = 1.6;

export const hasTesseract = (): boolean => output('tesseract', ['--version']) !== undefined;

/** Black ink on white, as a PGM file. */
function picture(strokes: Stroke[], lines: number): Buffer {
  const [xs, ys] = [strokes.flat().map(([x]) => x), strokes.flat().map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [across, down] = [Math.max(...xs) - left + 1, Math.max(...ys) - top + 1];
  const scale = Math.min((lines * HEIGHT) / down, WIDEST / across);
  const [width, height] = [Math.ceil(across * scale) + 2 * MARGIN, Math.ceil(down * scale) + 2 * MARGIN];
  const pixels = Buffer.alloc(width * height, 255);
  const dab = (x: number, y: number) => {
    for (let row = Math.floor(y - 2); row <= y + 3; row++) {
      for (let column = Math.floor(x - 2); column <= x + 3; column++) {
        const shade = 255 * Math.max(0, Math.hypot(column - x, row - y) - PEN_RADIUS + 0.5);
        pixels[row * width + column] = Math.min(shade, pixels[row * width + column] ?? 0);
      }
    }
  };
  for (const stroke of strokes) {
    stroke.forEach(([x, y], index) => {
      const [nextX, nextY] = stroke[index + 1] ?? [x, y];
      const steps = Math.ceil(2 * scale * Math.hypot(nextX - x, nextY - y)) + 1;
      for (let t = 0; t < 1; t += 1 / steps)
        dab(MARGIN + (x + t * (nextX - x) - left) * scale, MARGIN + (y + t * (nextY - y) - top) * scale);
    });
  }
  return Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), pixels]);
}

/** Each drawing is taken as one line, or as a block where `lines` says that it has more. */
export function tesseract(drawings: { strokes: Stroke[]; lines: number }[], characters?: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'sumpaths-tesseract-'));
  const allowed = characters === undefined ? [] : ['-c', `tessedit_char_whitelist=${characters}`];
  const texts = drawings.map(() => '');
  try {
    for (const isBlock of [false, true]) {
      const chosen = [...drawings.entries()].filter(([, { lines }]) => lines > 1 === isBlock);
      if (chosen.length === 0) continue;
      for (const [index, { strokes, lines }] of chosen)
        writeFileSync(join(folder, `${index}.pgm`), picture(strokes, lines));
      writeFileSync(join(folder, 'list'), chosen.map(([index]) => `${index}.pgm\n`).join(''));
      const pages = execFileSync('tesseract', ['list', '-', '--psm', isBlock ? '6' : '7', ...allowed], {
        cwd: folder,
        env: { ...process.env, OMP_THREAD_LIMIT: '1' },
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
      }).split('\f');
      chosen.forEach(([index], page) => (texts[index] = pages[page]?.trim() ?? ''));
    }
    return texts;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
