export { init, type WasmSource } from './core/init.js';
export * from './index.js';
