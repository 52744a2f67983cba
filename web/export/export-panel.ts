import { html } from 'lit';
import type { Step } from '../../bindings/types/common';
import { foreground } from '../engine/client';
import type { Context, View } from '../problem-view';
import { viewOf } from '../problems';
import { number } from '../widgets/format';
import { splitPolicies } from '../widgets/policy-list';
import type { SavedFile, Saver } from './saving';
import { type StepTable, stepTables } from './step-table';
import { toPng, toSvg } from './svg';
import { drawTables } from './table-drawing';
import { toCsv, toJson, toLatex, toMarkdown } from './text-formats';
import { toWorksheet } from './worksheet';

const mostSteps = { data: 10_000, document: 1000, picture: 200 };

async function tablesOf(context: Context, most: number): Promise<StepTable[]> {
  const last = Math.min(context.run.length, most);
  const steps: Step[] = [];
  for (let first = 0; first <= last; first += 500) {
    steps.push(
      ...(await foreground.call<Step[]>(
        'steps',
        context.content,
        {
          first: String(first),
          last: String(Math.min(last, first + 499)),
        },
        context.trace,
      )),
    );
  }
  return stepTables(context.rows, steps, viewOf(context.content).stateColumns);
}

function worksheet({ info, content, rows }: Context, tables: StepTable[], solved: boolean): string {
  const givens = info.keys.flatMap(({ name, label, default: fallback, choices }) => {
    const value = content[name] ?? fallback;
    const told = choices.find((choice) => choice.value === value)?.label ?? value;
    return value === '' || name === 'seq' ? [] : `${label}: ${told}`;
  });
  const rules = rows.map(({ id }) => {
    const [entry] = splitPolicies(id);
    const policy = info.policies.find((known) => known.id === entry?.id);
    const options = (policy?.options ?? []).flatMap(({ name, label, default: fallback, choices }) => {
      const value = entry?.options[name] ?? fallback;
      return value === '' ? [] : `${label}: ${choices.find((choice) => choice.value === value)?.label ?? value}.`;
    });
    return [policy?.rule, ...options].join(' ');
  });
  return toWorksheet({ title: info.name, statement: info.statement, givens, rules, tables }, solved);
}

/** Buttons that save the steps, the results and a worksheet. */
export function exportPanel(context: Context, link: string, saver: Saver): View {
  const { run } = context;
  const button = (label: string, make: () => SavedFile | Promise<SavedFile>): View =>
    html`<button @click=${() => saver.save(make)}>${label}</button>`;
  const steps = (
    label: string,
    name: string,
    most: number,
    write: (tables: StepTable[]) => string | Promise<Blob>,
  ): View =>
    button(label, async () => ({
      name: `${run.problem}-${name}`,
      content: await write(await tablesOf(context, most)),
      remark: run.length > most ? `It holds the first ${number(most)} of ${number(run.length)} steps.` : '',
    }));
  const row = (title: string, buttons: View[]): View =>
    html`<div class="export-row" role="group" aria-label=${title}><span>${title}</span>${buttons}</div>`;
  return html`
    ${row('Step table', [
      steps('CSV', 'steps.csv', mostSteps.data, toCsv),
      steps('Markdown', 'steps.md', mostSteps.document, toMarkdown),
      steps('LaTeX', 'steps.tex', mostSteps.document, toLatex),
      steps('SVG', 'steps.svg', mostSteps.picture, (tables) => toSvg(drawTables(tables))),
      steps('PNG', 'steps.png', mostSteps.picture, (tables) => toPng(drawTables(tables))),
    ])}
    ${row('All results', [button('JSON', () => ({ name: `${run.problem}-results.json`, content: toJson({ scenario: link, ...run }) }))])}
    ${row('To print', [
      steps('Worksheet', 'worksheet.html', mostSteps.picture, (tables) => worksheet(context, tables, false)),
      steps('Solution', 'solution.html', mostSteps.picture, (tables) => worksheet(context, tables, true)),
    ])}
    <p class="hint">Each chart has its own SVG and PNG buttons.</p>`;
}
