import { html, nothing } from 'lit';
import type { TraceReading } from '../../bindings/types/traces';
import type { Controls, View } from '../problem-view';
import { settingField } from '../widgets/fields';
import { number } from '../widgets/format';
import { scroller } from '../widgets/scroller';

const formats = {
  '': 'From the content',
  plain: 'Plain: one id a line',
  sequence: 'Sequence, as if typed',
  csv: 'CSV or TSV',
  hex: 'Hex addresses',
  lackey: 'valgrind lackey',
  lis: 'ARC .lis',
  oraclegeneral: 'oracleGeneral',
};

function formatField({ scenario, edit }: Controls): View {
  const value = scenario.format ?? '';
  const choices = Object.entries({ [value.toLowerCase()]: value, ...formats }).map(([id, label]) => ({
    value: id,
    label,
  }));
  return settingField({ name: 'format', label: 'Format', default: '', kind: 'choice', choices }, value, (format) =>
    edit({ format: format || undefined, column: undefined }),
  );
}

function pageField({ scenario, edit, reading }: Controls): View {
  if (scenario.page === undefined && !['plain', 'csv', 'hex', 'lackey'].includes(reading?.format ?? '')) return nothing;
  return settingField(
    { name: 'page', label: 'Page size in bytes', default: '', kind: 'whole', min: 1, choices: [] },
    scenario.page ?? '',
    (page) => edit({ page: page || undefined }),
    { placeholder: String(reading?.pageSize ?? 'not set') },
  );
}

function columnChips({ edit }: Controls, { columns, column }: TraceReading): View {
  if (columns.length === 0) return nothing;
  const chip = ({ name, example }: TraceReading['columns'][number], index: number): View => {
    const identifies =
      /\D/.test(name) && columns.filter((other) => other.name.toLowerCase() === name.toLowerCase()).length === 1;
    return html`<button class="chip" aria-pressed=${column === index + 1} @click=${() => edit({ column: identifies ? name : index + 1 })}>
      <span>${name || `Column ${index + 1}`}</span> <code>${example}</code>
    </button>`;
  };
  return html`<div class="field trace-columns">
    <span>The column that holds the ids</span>
    <div class="chips" role="group" aria-label="Id column">${columns.map(chip)}</div>
  </div>`;
}

function previewTable({ preview, encoding }: TraceReading): View {
  if (preview.length === 0) return nothing;
  return scroller(
    'Start of the file',
    html`<table class="trace-preview" aria-label="Preview">
      <thead><tr><th scope="col">${encoding === 'binary' ? 'Record' : 'Line'}</th><th scope="col">Read as</th><th scope="col">In the file</th></tr></thead>
      <tbody>
        ${preview.map(
          ({ line, text, requests }) =>
            html`<tr><th scope="row">${number(line)}</th><td>${requests ? html`<code>${requests}</code>` : html`<i>not a request</i>`}</td><td><code>${text}</code></td></tr>`,
        )}
      </tbody>
    </table>`,
  );
}

export function readingPanel(controls: Controls): View {
  const { reading } = controls;
  return html`
    <section class="panel" aria-label="Preview and format">
      <div class="field-row">${formatField(controls)}${pageField(controls)}${reading ? columnChips(controls, reading) : nothing}</div>
      ${reading ? previewTable(reading) : nothing}
    </section>`;
}
