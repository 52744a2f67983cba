import { writeLink } from '../../bindings/link';
import type { ScenarioFault } from '../../bindings/scenario-error';
import type { Catalogue, ProblemInfo } from '../../bindings/types/catalogue';
import type { RunResult, Step } from '../../bindings/types/common';
import { foreground, type Job } from '../engine/client';
import type { Call, Outcome } from '../engine/messages';
import { viewOf } from '../problems';
import { openLink, type Warning } from './open-link';
import { type Changes, contentOf, framingOf, type Scenario, sameScenario, withChanges } from './scenario';

/** The last good result, with the steps around the playhead. */
export interface Shown {
  content: Scenario;
  run: RunResult;
  steps: Step[];
  step: Step;
}

/**
 * What kind of change the viewer made, for the address bar. A `jump` is an entry in the history, a `move` never is,
 * and a run of edits to the same keys is one.
 */
export type Change = { kind: 'jump' | 'move' } | { kind: 'edit'; keys: string };

/** At least 32 steps either side, on a grid so that playing seldom needs new ones. */
function stepsAround(step: number): Call {
  const block = step <= 64 ? 32 : step - (step % 32);
  return { name: 'steps', options: { first: String(block - 32), last: String(block + 64) } };
}

let catalogue: Promise<Catalogue> | undefined;

/** One playground's scenario and results. Controls edit the scenario; everything else follows from it. */
export class Store {
  scenario: Scenario = {};
  shown?: Shown;
  error?: ScenarioFault;
  warnings: Warning[] = [];
  problems: ProblemInfo[] = [];
  /** The share of the running work that is done. It is set only once that work has proved slow. */
  progress?: number;

  /** The playhead is leaping about. Views that are slow to draw wait until it rests. */
  scrubbing = false;

  private restTimer?: ReturnType<typeof setTimeout>;
  private content: Scenario = {};
  private job?: Job;
  private fetchingSteps = false;
  /** The scenario is as a link gave it, so a bad value falls back to its default. */
  private fromLink = false;

  constructor(
    private readonly redraw: () => void,
    private readonly changed: (change: Change) => void,
  ) {}

  get info(): ProblemInfo | undefined {
    return this.problems.find(({ id }) => id === viewOf(this.scenario).id);
  }

  /** The results on screen belong to an earlier scenario. */
  get stale(): boolean {
    return this.error !== undefined || this.progress !== undefined;
  }

  get busy(): boolean {
    return this.job !== undefined;
  }

  /** Where the viewer has asked to be. What is shown may lag behind it. */
  get playhead(): number {
    return Math.min(Number(this.scenario.step ?? 0), this.shown?.run.length ?? 0);
  }

  /** The fragment that opens this scenario, with `changes`. */
  link(changes: Changes = {}): string {
    const policy = this.scenario.policy ?? this.info?.defaultPolicies;
    return writeLink(withChanges(this.scenario, { problem: viewOf(this.scenario).id, policy, ...changes }));
  }

  /** Opens a link that came from outside. */
  open(link: string): void {
    const { scenario, warnings } = openLink(link);
    this.warnings = warnings;
    this.fromLink = true;
    this.adopt(scenario);
  }

  /** Goes to another problem or example, in the same frame. */
  jump(link: string): void {
    const framing = framingOf(this.scenario);
    this.open(link);
    this.scenario = { ...this.scenario, ...framing };
    this.changed({ kind: 'jump' });
  }

  edit(changes: Changes): void {
    const scenario = withChanges(this.scenario, changes);
    if (sameScenario(scenario, this.scenario)) return;
    const computed = !sameScenario(contentOf(scenario), this.content);
    if (computed) {
      this.warnings = [];
      this.fromLink = false;
    }
    this.adopt(scenario);
    this.changed(
      computed || 'mode' in changes ? { kind: 'edit', keys: Object.keys(changes).join() } : { kind: 'move' },
    );
  }

  seek(step: number): void {
    this.scrubbing = this.restTimer !== undefined && Math.abs(step - this.playhead) > 32;
    clearTimeout(this.restTimer);
    this.restTimer = setTimeout(() => {
      this.restTimer = undefined;
      if (this.scrubbing) this.redraw();
      this.scrubbing = false;
    }, 150);
    this.edit({ step: Math.max(0, Math.min(step, this.shown?.run.length ?? 0)) || undefined });
  }

  cancel(): void {
    this.stop();
    this.error = { key: 'engine', message: 'Cancelled. Your input is kept.' };
    this.redraw();
  }

  /** Drops the running work. */
  stop(): void {
    this.job?.cancel();
    this.job = undefined;
    this.progress = undefined;
  }

  compute(): void {
    this.stop();
    this.loadCatalogue();
    const content = this.content;
    const slow = setTimeout(() => this.job === job && progress(this.progress ?? 0), 400);
    const progress = (fraction: number): void => {
      this.progress = fraction;
      this.redraw();
    };
    const done = (outcome: Outcome): void => {
      clearTimeout(slow);
      this.job = undefined;
      this.progress = undefined;
      if ('error' in outcome) this.fail(outcome.error);
      else this.show(content, outcome.values[0] as RunResult, outcome.values[1] as Step[]);
      this.redraw();
    };
    const step = Number(this.scenario.step ?? 0);
    const job = foreground.submit(
      { scenario: content, calls: [{ name: 'run' }, stepsAround(step)] },
      { done, progress },
    );
    this.job = job;
  }

  private loadCatalogue(): void {
    if (this.problems.length > 0) return;
    catalogue ??= foreground.call<Catalogue>('catalogue', {});
    catalogue.then(
      ({ problems }) => {
        this.problems = problems;
        this.redraw();
      },
      // The run that follows fails the same way, and reports it.
      () => {
        catalogue = undefined;
      },
    );
  }

  private adopt(scenario: Scenario): void {
    this.scenario = scenario;
    const content = contentOf(scenario);
    if (this.shown && this.shown.run.problem !== viewOf(scenario).id) this.shown = undefined;
    if (
      sameScenario(content, this.content) &&
      (this.shown || this.job || this.error) &&
      !(this.fromLink && this.error)
    ) {
      this.followPlayhead();
    } else {
      this.content = content;
      this.compute();
    }
    this.redraw();
  }

  private fail(error: ScenarioFault): void {
    const typed = this.info?.keys.some(({ name, kind }) => name === error.key && kind === 'text');
    if (!this.fromLink || typed || this.scenario[error.key] === undefined) {
      this.error = error;
      return;
    }
    this.warnings.push({
      message: `The link has a bad ${error.key}, so the default is used. ${error.message}`,
      suggestion: error.suggestion,
    });
    const fallback = withChanges(this.scenario, { [error.key]: undefined });
    this.adopt(error.key === 'problem' ? openLink(writeLink(fallback)).scenario : fallback);
  }

  private show(content: Scenario, run: RunResult, steps: Step[]): void {
    this.error = undefined;
    if (steps[0]) {
      this.shown = { content, run, steps, step: steps[0] };
      this.followPlayhead();
    } else {
      // The playhead lies past the end.
      this.scenario = withChanges(this.scenario, { step: run.length });
      this.compute();
    }
  }

  /** One request for steps at a time: a fast scrub skips positions instead of queueing them. */
  private followPlayhead(): void {
    const shown = this.shown;
    if (!shown) return;
    shown.step = shown.steps.find(({ step }) => step === this.playhead) ?? shown.step;
    const call = stepsAround(this.playhead);
    if (this.fetchingSteps || this.job || String(shown.steps[0]?.step) === call.options?.first) return;
    this.fetchingSteps = true;
    const wanted = this.playhead;
    const done = (outcome: Outcome): void => {
      this.fetchingSteps = false;
      if (shown === this.shown && 'values' in outcome) {
        shown.steps = outcome.values[0] as Step[];
        shown.step = shown.steps.find(({ step }) => step === wanted) ?? shown.step;
      }
      if (shown === this.shown && 'error' in outcome) this.error = outcome.error;
      else this.followPlayhead();
      this.redraw();
    };
    foreground.submit({ scenario: shown.content, calls: [call] }, { done });
  }
}
