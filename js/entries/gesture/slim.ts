export { init, type WasmSource } from '../../runtime/init.js';
export * from '../gesture.js';
