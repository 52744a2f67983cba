// The build supplies these two modules from Emscripten's output.

declare module 'hindsight:glue' {
  interface WasmModule {
    call(name: string, scenario: string[], options: string[]): string;
    onProgress: (fraction: number) => void;
  }
  export default function createModule(settings: { wasmBinary: ArrayBuffer }): Promise<WasmModule>;
}

declare module 'hindsight:wasm' {
  const gzipped: Uint8Array<ArrayBuffer>;
  export default gzipped;
}
