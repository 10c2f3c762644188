// The parts that every page shares, put in when the page is served or built.
import { basename } from 'node:path';
import type { Plugin } from 'vite';

export const PAGES: Record<string, string> = {
  'index.html': 'Draw',
  'write.html': 'Write',
  'notes.html': 'Notes',
  'align.html': 'Align',
  'shapes.html': 'Shapes',
  'words.html': 'Words',
  'train.html': 'Train',
  'classify.html': 'Classify',
};

export const MENU = { ...PAGES, 'reference/index.html': 'Reference' };

const HEAD = `<meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="icon.svg" />
    <link rel="stylesheet" href="styles/site.css" />
    <link rel="stylesheet" href="styles/lattice.css" />`;

const FOOTER = `<div id="storage-warning" role="alert"></div>
    <footer>Everything runs in this page: what you draw, type or open stays on your device.</footer>`;

function header(current: string): string {
  const links = Object.entries(MENU).map(
    ([page, name]) => `<a href="${page}"${page === current ? ' aria-current="page"' : ''}>${name}</a>`,
  );
  return `<header>
      <h1><img src="icon.svg" alt="" width="28" height="28" /> sumpaths</h1>
      <nav aria-label="Pages">${links.join('')}</nav>
    </header>`;
}

export const layout: Plugin = {
  name: 'layout',
  transformIndexHtml: {
    order: 'pre',
    handler: (page, { filename }) =>
      page
        .replace('<!-- head -->', HEAD)
        .replace('<body>', `<body id="${basename(filename, '.html')}-page">`)
        .replace('<!-- header -->', header(basename(filename)))
        .replace('<!-- footer -->', FOOTER),
  },
};
