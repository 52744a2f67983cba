import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { findProgram } from '../../scripts/lib/shell.mjs';
import { engine, importSource } from './support.mjs';

const { toCsv, toJson, toLatex, toMarkdown } = await importSource('web/export/text-formats.ts');
const { stepTables } = await importSource('web/export/step-table.ts');
const { toWorksheet } = await importSource('web/export/worksheet.ts');
const { problemViews } = await importSource('web/problems.ts');

const tableOf = (...labels) => [
  { title: 'T', header: ['Step', 'Request', 'Why'], rows: labels.map((label) => ['1', label, 'So.']) },
];
const awkward = ['=1+1', '@x', '-2+3', '1e5', 'a,"b"', '\\input{x}', '[1]', '$&%#_^~', '<b>|*a*', '页é😀'];

test('CSV labels are never formulas, and numbers stay numbers', () => {
  const cells = toCsv(tableOf(...awkward.slice(0, 5), '-2.5'))
    .split('\r\n')
    .slice(1, -1);
  assert.deepEqual(
    cells.map((line) => line.slice(4, -4)),
    ["'=1+1", "'@x", "'-2+3", "'1e5", '"a,""b"""', '-2.5'],
  );
});

test('Markdown, LaTeX and the worksheet keep labels as text', () => {
  assert.match(toMarkdown(tableOf('<b>|*a*')), /\| \\<b\\>\\\|\\\*a\\\* \|/);
  assert.ok(toLatex(tableOf('\\input{x}')).includes('$\\backslash$input\\{x\\}'));
  const sheet = toWorksheet({ title: '<i>', statement: '', givens: ['<u>'], rules: [], tables: tableOf('<b>') }, true);
  assert.doesNotMatch(sheet, /<[ibu]>/);
});

test('JSON keeps an infinite ratio', () =>
  assert.deepEqual(JSON.parse(toJson({ ratio: 1 / 0 })), { ratio: 'Infinity' }));

test('the LaTeX of every problem compiles', { skip: !findProgram('pdflatex') && 'pdflatex is not installed' }, (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'hindsight-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const tables = problemViews.flatMap(({ starter, stateColumns }) => {
    const { policies, optimum } = engine.run(starter);
    return stepTables([...policies, optimum].filter(Boolean), engine.steps(starter), { stateColumns });
  });
  assert.doesNotMatch(toLatex(tables), /U\+/);
  writeFileSync(join(folder, 'steps.tex'), toLatex([...tables, ...tableOf(...awkward)]));
  const log = execFileSync('pdflatex', ['-halt-on-error', '-no-shell-escape', 'steps.tex'], {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.match(log, /Output written on steps.pdf/);
});
