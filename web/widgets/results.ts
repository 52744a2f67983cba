import { html, nothing } from 'lit';
import type { Guarantee, PolicyResult } from '../../bindings/types/common';
import type { Column, Context, View } from '../problem-view';
import { fixed, formula, number } from './format';
import { scroller } from './scroller';

function guaranteeText({ kind, bound, formula: symbols, inExpectation }: Guarantee): View {
  if (kind === 'none') return html`not competitive`;
  if (kind === 'unknown') return html`none quoted`;
  if (kind === 'optimal') return html`optimal <small>offline</small>`;
  const value = number(bound, 3);
  const terms = [inExpectation ? 'in expectation' : '', kind === 'strict' ? 'strict' : 'plus a constant'];
  return html`${symbols && symbols !== value ? html`${formula(symbols)} = ` : nothing}${value} <small>${terms.filter(Boolean).join(', ')}</small>`;
}

const expectedColumn: Column<PolicyResult> = {
  title: 'Expected',
  cell: ({ expected }) => (expected === undefined ? '' : fixed(expected)),
  detail({ expected, interval }) {
    if (expected === undefined) return '';
    return interval ? `sampled, ${fixed(interval[0])} to ${fixed(interval[1])}` : 'exact';
  },
};

const ratioColumn: Column<PolicyResult> = {
  title: 'Ratio to OPT',
  cell: ({ ratio }) => (ratio === null ? '' : fixed(ratio)),
};

/** A problem's columns, with the expectation and the ratio where they apply. */
export function allColumns({ rows }: Context, own: Column<PolicyResult>[]): Column<PolicyResult>[] {
  const expected = rows.some((row) => row.expected !== undefined) ? [expectedColumn] : [];
  return [...own, ...expected, ...(rows.some(({ ratio }) => ratio !== null) ? [ratioColumn] : [])];
}

export function resultsTable(context: Context, own: Column<PolicyResult>[]): View {
  const columns = allColumns(context, own);
  const cell = (row: PolicyResult, column: Column<PolicyResult>): View => {
    const detail = column.detail?.(row);
    return html`<td>${column.cell(row)}${detail ? html` <small>${detail}</small>` : nothing}</td>`;
  };
  return html`
    <section class="results">
      ${scroller(
        'Result figures',
        html`<table class="figures" .style=${`--figures:${columns.length}`}>
          <caption>Results</caption>
          <thead>
            <tr>
              <th scope="col">Policy</th>
              ${columns.map(({ title }) => html`<th scope="col">${title}</th>`)}
              <th scope="col" class="words">Guarantee</th>
            </tr>
          </thead>
          <tbody>
            ${context.rows.map(
              (row) => html`<tr>
                <th scope="row">${row.name}</th>
                ${columns.map((column) => cell(row, column))}
                <td class="words">${guaranteeText(row.guarantee)}</td>
              </tr>`,
            )}
          </tbody>
        </table>`,
      )}
      <p class="hint">The figures are for this whole input${columns.includes(expectedColumn) ? '; a randomized policy’s ratio uses its expectation' : ''}. The guarantee is proven for every input.</p>
    </section>`;
}
