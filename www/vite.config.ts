import { join } from 'node:path';
import { defineConfig } from 'vite';
import { layout, PAGES } from './layout.ts';

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [layout],
  worker: { format: 'es' },
  build: { rollupOptions: { input: Object.keys(PAGES).map((name) => join(import.meta.dirname, name)) } },
});
