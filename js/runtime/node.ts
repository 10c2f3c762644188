export interface NodeWorker extends Pick<Worker, 'postMessage' | 'terminate'> {
  on(event: string, listener: (value: unknown) => void): void;
}

interface NodeModules {
  'node:worker_threads': { Worker: new (source: string, options: object) => NodeWorker };
  'node:os': { availableParallelism(): number };
  'node:buffer': { Buffer: { from(text: string, encoding: 'base64'): Uint8Array } };
  'node:zlib': { inflateRawSync(bytes: Uint8Array): Uint8Array<ArrayBuffer> };
  'node:fs': { readFileSync(url: URL): Uint8Array<ArrayBuffer> };
}

/** Undefined outside Node, and before Node 20.16. An import would not do, since bundlers for browsers would follow it. */
export const nodeModule = <Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined =>
  (
    globalThis as { process?: { getBuiltinModule?(name: Name): NodeModules[Name] } }
  ).process?.getBuiltinModule?.(name);
