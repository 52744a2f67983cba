import type { ScenarioFault } from '../../bindings/scenario-error';
import type { Fields } from '../../bindings/wasm';

export interface Call {
  name: string;
  options?: Fields;
}

/** Calls on one scenario, answered together. */
export interface Request {
  scenario: Fields;
  calls: Call[];
}

/** A fault with the key `engine` is the engine's own, not the input's. */
export type Outcome = { values: unknown[] } | { error: ScenarioFault };

export type WorkerMessage = Outcome | { ready: true } | { progress: number } | { crashed: string };
