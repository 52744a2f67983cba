import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { byPolicy, engine, nativeCall, refusal, seededDraws } from './support.mjs';

const file = (content, name = 'trace') => ({ name, bytes: Buffer.from(content) });
const textbook = '7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 1';
const lines = `${textbook.replaceAll(' ', '\n')}\n`;

/** A zstd frame of stored blocks (RFC 8878). A block is text, or `[byte, count]` for a run. */
function zstdFrame(blocks, windowLog = 17) {
  const parts = blocks.map((block, i) => {
    const [type, size, body] = Array.isArray(block) ? [1, block[1], [block[0]]] : [0, block.length, block];
    const header = Buffer.alloc(3);
    header.writeUIntLE((size << 3) | (type << 1) | Number(i === blocks.length - 1), 0, 3);
    return Buffer.concat([header, Buffer.from(body)]);
  });
  return Buffer.concat([Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3]), ...parts]);
}

test('a trace gives the textbook counts, plain or packed', () => {
  const halves = [lines.slice(0, 11), lines.slice(11)];
  const joined = (pack) => Buffer.concat(halves.map(pack));
  const forms = [
    lines,
    gzipSync(lines),
    joined((half) => gzipSync(half)),
    zstdFrame(halves),
    joined((half) => zstdFrame([half])),
  ];
  for (const form of forms) {
    const run = engine.run({ k: 3 }, file(form));
    assert.deepEqual([byPolicy(run), run.opt, run.notes], [{ fifo: 15, lru: 12 }, 9, []]);
  }
});

test('every call takes a trace, and forgets it when none is given', () => {
  const trace = file(lines);
  const typed = { seq: textbook, sizes: '1..7' };
  assert.deepEqual(engine.curve({ sizes: '1..7' }, trace), engine.curve(typed));
  assert.deepEqual(engine.steps({}, { first: 8, last: 9 }, trace), engine.steps(typed, { first: 8, last: 9 }));
  assert.deepEqual(engine.call('misses', {}, { policy: 'opt', sizes: [3, 4] }, trace).misses, [9, 8]);
  assert.equal(engine.run({}).length, 0);
});

test('a run says how the file was read, and what was left out', () => {
  const { trace, notes } = engine.run({}, file('Monday\ntime;lbn\n1;42\n2;43\n', 'a.csv'));
  assert.deepEqual([trace.name, trace.format, trace.column, trace.requests], ['a.csv', 'csv', 2, 2]);
  assert.deepEqual(trace.preview.at(-1), { line: 4, text: '2;43', requests: '43' });
  assert.match(notes[0], /line 1, “Monday”/);
});

test('a trace replaces seq with a note, and start names its ids', () => {
  const trace = file('0041f7a0 R\n00420000 W\n');
  const run = engine.run({ seq: '1 2 3' }, trace);
  assert.equal(run.length, 2);
  assert.match(run.notes[0], /seq has no effect/);
  assert.equal(engine.run({ start: '0x420 9' }, trace).opt, 1);
  assert.equal(engine.run({}, trace).opt, 2);
});

test('new keys or new bytes in the same buffer are read again', () => {
  const trace = file('1,5\n1,6\n');
  assert.equal(engine.run({ column: 1 }, trace).pages, 1);
  assert.equal(engine.run({ column: 2 }, trace).pages, 2);
  trace.bytes.write('6', 2);
  assert.equal(engine.run({ column: 2 }, trace).pages, 1);
  refusal(() => engine.run({}, trace), 'column', /1 \(starting “1”\) and 2 \(starting “6”\)/);
  refusal(() => engine.run({}, { name: 'a', bytes: 'text' }), 'trace', /Uint8Array/);
});

test('an archive that is cut off anywhere, or damaged, is refused', () => {
  for (const packed of [gzipSync(lines), zstdFrame([lines.slice(0, 20), lines.slice(20)])]) {
    for (let length = 4; length < packed.length; length++)
      refusal(() => engine.run({}, file(packed.subarray(0, length))), 'trace', /archive is .*byte \d+/);
  }
  const stored = gzipSync(lines, { level: 0 });
  stored[stored.indexOf('7\n0')] += 1;
  refusal(() => engine.run({}, file(stored)), 'trace', /damaged/);
  refusal(() => engine.run({}, file(Buffer.concat([stored, gzipSync(lines)]))), 'trace', /damaged/);
});

test('a long archive of many members is read whole', () => {
  const draw = seededDraws(5);
  const members = Array.from({ length: 30 }, () => Array.from({ length: 3000 }, () => `${draw(1e9)}\n`).join(''));
  assert.equal(engine.run({}, file(Buffer.concat(members.map((text) => gzipSync(text))))).length, 90_000);
});

test('an archive that unpacks past a limit is refused without taking the memory', () => {
  const before = process.memoryUsage().rss;
  const comments = Array.from({ length: 4000 }, () => [[35, 131_000], '\n']).flat();
  refusal(() => engine.run({}, file(zstdFrame([lines, ...comments]))), 'trace', /limit of 500 MB/);
  refusal(() => engine.run({}, file(zstdFrame([lines], 30))), 'trace', /limit of 128 MB/);
  refusal(() => engine.run({}, { name: 'large', bytes: new Uint8Array(500_000_001) }), 'trace', /limit of 500 MB/);
  assert.ok(process.memoryUsage().rss - before < 200e6);
});

test('a slice reads back as the same requests, whatever the ids hold', () => {
  const ids = ['a/b', 'a_b', 'a.b', '页', '(', '1..9', 'a/b', '-5', 'zipf', '(', 'a_b'];
  const trace = file(`n,key\n${ids.map((id, n) => `${n},${id}\n`).join('')}`);
  const pagesOf = (steps) => steps.map(({ page }) => page);
  const { seq, renamed } = engine.call('slice', {}, {}, trace);
  assert.deepEqual(pagesOf(engine.steps({ seq }, { first: 1 })), [0, 1, 2, 3, 4, 5, 0, 6, 7, 4, 1]);
  assert.equal(renamed, 5);
  assert.equal(engine.call('slice', { seq: textbook }, { first: 3, last: 5 }).seq, '1 2 0');
  assert.equal(engine.run(engine.call('slice', {}, { first: 1, last: 1 }, file('123456\n7\n'))).length, 1);
  refusal(() => engine.call('slice', {}, { first: 12 }, trace), 'first', /only 11/);
});

test('a loop of 40 pages has one reuse distance, and LRU a cliff there', () => {
  const loop = { seq: '(1..40)*5', k: 40, policy: 'lru' };
  const { bins, cold } = engine.call('reuse', loop);
  assert.deepEqual(
    [bins.filter(({ requests }) => requests > 0), cold],
    [[{ first: 33, last: 64, requests: 160, share: 0.8 }], 40],
  );
  const { sizes, misses } = engine.call('lruMisses', loop);
  assert.deepEqual(
    misses,
    sizes.map((size) => (size < 40 ? 200 : 40)),
  );
  const { steps, lanes } = engine.call('missesOverTime', loop);
  assert.deepEqual(
    lanes[0].missRatios,
    steps.map((step) => Number(step <= 40)),
  );
});

test('the native build agrees on a seeded workload', () => {
  const scenario = { seq: 'zipf(pages=300,n=3000)', k: 20, policy: 'lru,random', seed: 4 };
  for (const name of ['reuse', 'lruMisses', 'missesOverTime'])
    assert.deepEqual(engine.call(name, scenario), nativeCall(name, scenario));
});

test('one changed byte anywhere in a large buffer is noticed', () => {
  const trace = { name: 'ids.txt', bytes: Buffer.from('1\n'.repeat(2_000_000)) };
  assert.equal(engine.run({}, trace).opt, 1);
  trace.bytes.write('2', 3_001_234);
  assert.equal(engine.run({}, trace).opt, 2);
});

test('start names a long id whole, and one that the file lacks gets a note', () => {
  const run = (start, text) => engine.run({ start, k: 1, policy: 'lru' }, { name: 't', bytes: Buffer.from(text) });
  assert.deepEqual([run('1055', '1055\n7\n').opt, run('1055', '1055\n7\n').notes], [1, []]);
  assert.deepEqual(run('0x41f', '0041f7a0 R\n').notes, []);
  assert.match(run('0x41F', '0041f7a0 R\n').notes[0], /never asks for “0x41F”/);
});
