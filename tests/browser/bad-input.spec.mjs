import { button, expect, field, open, results, test } from './support.mjs';

for (const [name, text, words] of [
  ['Requests', '1 (2 3', /Character 3.*never closed/],
  ['Requests', '((1..1000)*1000)*1000', /limit is 20,000,000/],
  ['Requests', '<img src=x onerror=alert(1)>', /Character 9/],
  ['Frames', '0', /whole number from 1/],
  ['Frames', '2.7', /whole number from 1/],
]) {
  test(`${name} = ${text} is explained and kept, and the page works on`, async ({ page }) => {
    await open(page);
    await field(page, name).fill(text);
    await expect(page.locator('.error')).toHaveText(words);
    await expect(field(page, name)).toHaveValue(text);
    await expect(page.locator('.outcome.stale')).toBeVisible();
    await expect(results(page, 'FIFO').first()).toHaveText('15');
    await field(page, name).fill('1');
    await expect(results(page, 'FIFO').first()).toHaveText(name === 'Frames' ? '20' : '1');
    await expect(page.locator('.error')).toHaveCount(0);
  });
}

test('the place of an error is marked in the field', async ({ page }) => {
  await open(page, 'seq=页 😀 1..a');
  await expect(page.locator('mark')).toHaveText('1..a');
  await expect(field(page, 'Requests')).toHaveValue('页 😀 1..a');
});

test('bad values in a link fall back under warnings, and a near policy is offered', async ({ page }) => {
  await open(page, 'k=2.7&seq=1 2 3 4 1&policy=mru,lur&view=nope&step=x');
  await expect(page.locator('.warning')).toHaveCount(4);
  await expect(field(page, 'Frames')).toHaveValue('3');
  await button(page, 'Use lru').click();
  await expect(results(page, 'MRU').first()).toHaveText('4');
});

test('a cut-off link says so and opens what it can', async ({ page }) => {
  await open(page);
  await field(page, 'Requests').fill(Array.from({ length: 900 }, (_, i) => (i * i) % 97).join(' '));
  await expect(page).toHaveURL(/z=/);
  await open(
    page,
    page
      .url()
      .split('#')[1]
      .replace(/(z=.{90}).*/, '$1'),
  );
  await expect(page.locator('.warning')).toContainText('Copy the whole link again');
  await expect(field(page, 'Requests')).toHaveValue(/^0 1 4 9 16/);
  await open(page, 'v=1&problem=paging&k=3&seq=7+0+1');
  await expect(page.locator('.warning')).toContainText('may be cut off');
});

test('a note offers the other reading', async ({ page }) => {
  await open(page, 'seq=1-20');
  await button(page, 'Use 1..20').click();
  await expect(results(page, 'LRU').first()).toHaveText('20');
});
