import createModule from 'hindsight:glue';
import gzippedWasm from 'hindsight:wasm';
import type { ScenarioFault } from './scenario-error';

export type Fields = Readonly<Record<string, string>>;
export type Reply = { value: unknown } | { error: ScenarioFault };
export type RawCall = (name: string, scenario: Fields, options: Fields) => Reply;

/** Starts one instance of the engine. */
export async function instantiate(onProgress: (fraction: number) => void = () => {}): Promise<RawCall> {
  const unpacked = new Blob([gzippedWasm]).stream().pipeThrough(new DecompressionStream('gzip'));
  const module = await createModule({ wasmBinary: await new Response(unpacked).arrayBuffer() });
  module.onProgress = onProgress;
  // Embind would join half of a surrogate pair with whatever follows it.
  const flat = (fields: Fields): string[] =>
    Object.entries(fields)
      .flat()
      .map((text) => text.toWellFormed());
  return (name, scenario, options) => JSON.parse(module.call(name, flat(scenario), flat(options)));
}
