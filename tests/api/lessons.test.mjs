import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine, importSource } from './support.mjs';

const { problemViews } = await importSource('web/problems.ts');
const lessons = problemViews.flatMap((view) => view.lessons.map((lesson) => ({ ...lesson, view })));

function figureAt(path, scenario) {
  const [call, ...fields] = path.split('/');
  const child = (value, field) => (Array.isArray(value) && value.find((entry) => entry?.id === field)) || value[field];
  return fields.reduce(child, engine.call(call, scenario));
}

test('lesson ids are unique', () => assert.equal(new Set(lessons.map(({ id }) => id)).size, lessons.length));

for (const { id, scenario, text, figures, view } of lessons) {
  test(`the lesson ${id} runs, and its figures are the engine’s`, () => {
    const keys = new URLSearchParams(scenario);
    assert.equal(engine.run(scenario).problem, view.id);
    assert.ok([null, ...view.tabs.map((tab) => tab.id)].includes(keys.get('view')));
    assert.ok(Object.keys(figures).length > 0);
    const stated = text.replaceAll(/(?<=\d),(?=\d{3})/g, '').match(/\d+(\.\d+)?/g) ?? [];
    for (const [path, figure] of Object.entries(figures)) {
      const decimals = String(figure).split('.')[1]?.length ?? 0;
      // A whole number must be exact. Any other is rounded as the text rounds it.
      const actual = figureAt(path, scenario);
      assert.equal(Number(actual.toFixed(decimals || 9)), figure, path);
      assert.ok(stated.map(Number).includes(figure), `The text does not state ${figure}.`);
    }
  });
}
