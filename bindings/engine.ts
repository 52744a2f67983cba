import { readScenario, toFields } from './link';
import { ScenarioError } from './scenario-error';
import type { Engine, ScenarioInput } from './types/api';
import type { ProblemId } from './types/problems';
import { instantiate } from './wasm';

export { ScenarioError } from './scenario-error';

/** Starts an engine. It needs no file and no network. */
export async function loadEngine(): Promise<Engine> {
  const rawCall = await instantiate();

  function call<Value>(name: string, scenario: ScenarioInput<ProblemId>, options: object = {}): Value {
    const reply = rawCall(name, readScenario(scenario), toFields(options));
    if ('error' in reply) throw new ScenarioError(reply.error);
    return reply.value as Value;
  }

  return {
    run: (scenario) => call('run', scenario),
    steps: (scenario, window) => call('steps', scenario, window),
    curve: (scenario) => call('curve', scenario),
    phases: (scenario) => call('phases', scenario),
    worstCase: (scenario) => call('worstCase', scenario),
    catalogue: () => call('catalogue', {}),
    call,
  };
}
