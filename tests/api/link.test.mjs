import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { engine, importSource, refusal, seededDraws } from './support.mjs';

const { readScenario, writeLink } = await importSource('bindings/link.ts');
const packed = (text) => deflateRawSync(text).toString('base64url');

test('a link keeps commas readable and escapes what Markdown would act on', () => {
  assert.equal(
    writeLink({ policy: 'lru,clock:load=0', seq: '(1,2 3)*4', k: '3', problem: 'paging' }),
    'v=1&problem=paging&k=3&seq=%281,2+3%29%2A4&policy=lru,clock:load=0',
  );
});

test('any scenario comes back from its link', () => {
  const draw = seededDraws(1);
  const alphabet = [...'ab1 ,.:=&#%+?*_()[]<>"\'\\/\n\r\t\0σ页😀\uFEFF'];
  const text = (most) => Array.from({ length: draw(most) }, () => alphabet[draw(alphabet.length)]).join('');
  for (let round = 0; round < 500; round++) {
    const scenario = { seq: text(round % 2 ? 20 : 900), start: text(9), [`x${text(5)}`]: text(9), policy: text(9) };
    const link = writeLink(scenario);
    assert.match(link, /^[\w%&=+,.:-]*[\w%&=+-]$/);
    assert.deepEqual(readScenario(link), scenario);
    assert.deepEqual(readScenario(new URL(`https://example.org/a?b=c#${link}`).href), scenario);
  }
});

test('z is raw deflate in base64url, both ways', () => {
  const seq = '1 2 3 4 '.repeat(200);
  const z = new URLSearchParams(writeLink({ seq })).get('z');
  assert.equal(inflateRawSync(Buffer.from(z, 'base64url')).toString(), seq);
  assert.equal(engine.run(`index.html#z=${packed(seq)}`).length, 800);
});

test('a packed sequence cut at any place is refused', () => {
  const draw = seededDraws(2);
  const z = packed(Array.from({ length: 400 }, () => draw(9)).join(' '));
  for (let length = 0; length < z.length; length++)
    refusal(() => engine.run(`z=${z.slice(0, length)}`), 'z', /cut off/);
});

test('a newer format and a packed bomb are refused', () => {
  refusal(() => engine.run('v=2&seq=1'), 'v', /newer/);
  refusal(() => engine.run(`z=${packed('1 '.repeat(2e7))}`), 'z', /limit of 8 MB/);
});

test('a scenario means the same in every form that JavaScript holds it in', () => {
  const pairs = [
    ['k', '1'],
    ['seq', '1,2,1'],
  ];
  const forms = [
    new URLSearchParams(pairs),
    new Map(pairs),
    new URL('https://example.org/#k=1&seq=1,2,1'),
    { k: 1, seq: new Uint32Array([1, 2, 1]) },
    'k=5&seq=1,2,1&k=1',
  ];
  for (const form of forms) assert.equal(engine.run(form).opt, 3);
});

test('a form that would lose requests is refused', () => {
  refusal(() => engine.run('seq=1,2&seq=3'), 'seq', /more than once/);
  refusal(() => engine.run('https://example.org/?k=2&seq=1,2'), 'scenario', /Change the \? to #/);
  refusal(() => engine.run({ seq: [1, null, 2] }), 'seq', /no gaps/);
  refusal(() => engine.steps('seq=1', { from: 1 }), 'from', /first and last/);
  refusal(() => engine.steps('k=1', { name: 'a', bytes: Buffer.from('1') }), 'trace', /after the options/);
});
