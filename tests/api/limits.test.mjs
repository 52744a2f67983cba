// Past a limit the refusal names it and comes before memory is taken. Each test file has a process of its own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateRawSync } from 'node:zlib';
import { engine, refusal } from './support.mjs';

const mostMegabytes = 250;
const packedBomb = deflateRawSync(Buffer.alloc(20e6, '1 ')).toString('base64url');

for (const { id: problem, keys, policies, generators } of engine.catalogue().problems) {
  const refused = (scenario, key, words) => refusal(() => engine.run({ problem, ...scenario }), key, words);
  const entry = problem === 'table' ? 'i' : '1';

  test(`${problem} refuses what is past its limits`, { timeout: 60_000 }, () => {
    for (const { name, max } of keys.filter((key) => key.max !== undefined)) {
      for (const value of [max + 1, 1e300, -1])
        refused({ [name]: value }, name, new RegExp(`to ${max.toLocaleString('en')}`));
    }
    refused({ policy: Array(17).fill(policies[0].id) }, 'policy', /limit is 16/);
    refused({ seed: 2 ** 53 }, 'seed', /9,007,199,254,740,991/);
    refused({ z: packedBomb }, 'z', /limit of 8 MB/);
    for (const key of ['seq', 'start'].filter((name) => keys.some((known) => known.name === name))) {
      const tooLong = [
        '1..20000001',
        '1..999999999999999999',
        `${entry}*20000001`,
        `((${entry}*1000)*1000)*1000`,
        `${entry}${'^9'.repeat(400)}`,
      ];
      for (const text of tooLong) refused({ [key]: text }, key, /limit is [\d,]+/);
      refused({ [key]: `${'('.repeat(100_000)}${entry}` }, key, /32 deep/);
      refused({ [key]: `${entry} ${'7'.repeat(257)}` }, key, /limit is 256/);
    }
    for (const { id } of generators) {
      refused({ seq: `${id}(n=20000001)` }, 'seq', /(to|limit is) [\d,]+/);
      refused({ seq: `${id}(n=10000)*10000` }, 'seq', /limit is [\d,]+/);
      if (['adversary', 'trap'].includes(id)) refused({ seq: `${id}(n=1) `.repeat(17) }, 'seq', /limit is 16/);
    }
    assert.ok(process.resourceUsage().maxRSS / 1024 < mostMegabytes);
  });
}
