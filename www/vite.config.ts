import { join } from 'node:path';
import { defineConfig } from 'vite';
import { layout, PAGES } from './layout.ts';
import { reference } from './reference.ts';

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [layout, reference],
  worker: { format: 'es' },
  build: { rollupOptions: { input: Object.keys(PAGES).map((name) => join(import.meta.dirname, name)) } },
});
