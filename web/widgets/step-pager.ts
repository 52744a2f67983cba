import { html, nothing } from 'lit';
import type { Step } from '../../bindings/types/common';
import type { Context, View } from '../problem-view';
import { number } from './format';

const pageLength = 32;

/** A short run is one page. A longer one is cut into pages, and the playhead picks the page. */
function pageBounds({ run, step }: Pick<Context, 'run' | 'step'>): [number, number] {
  if (run.length <= 2 * pageLength) return [1, run.length];
  const first = 1 + pageLength * Math.floor(Math.max(0, step.step - 1) / pageLength);
  return [first, Math.min(run.length, first + pageLength - 1)];
}

export function stepsOnPage<RunStep extends Step>(
  context: Pick<Context, 'run' | 'step'> & { steps: RunStep[] },
): RunStep[] {
  const [first, last] = pageBounds(context);
  return context.steps.filter(({ step }) => step >= first && step <= last);
}

export function stepPager(context: Context): View {
  const [first, last] = pageBounds(context);
  const { length } = context.run;
  if (first === 1 && last === length) return nothing;
  return html`<p class="pager">
    <button aria-disabled=${first === 1} @click=${() => context.seek(first - pageLength)}>Earlier</button>
    <button aria-disabled=${last === length} @click=${() => context.seek(last + 1)}>Later</button>
    Steps ${number(first)} to ${number(last)} of ${number(length)}
  </p>`;
}
