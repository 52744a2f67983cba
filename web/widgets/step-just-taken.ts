import type { Controls } from '../problem-view';

/** The step, if it was reached from the one before it. Only then is there a motion to show. */
export function stepJustTaken(controls: Controls, step: number): number | undefined {
  const last = controls.local(`last step ${controls.scenario.mode}`, { step, forward: false });
  if (step !== last.step) Object.assign(last, { step, forward: step === last.step + 1 });
  return last.forward ? step : undefined;
}
