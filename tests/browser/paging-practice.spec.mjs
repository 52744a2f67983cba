import { button, expect, field, open, results, test } from './support.mjs';

test('predict hides the answers, explains a mistake, scores and offers a new exercise', async ({ page }) => {
  await open(page, 'k=2&seq=a b a c&policy=lru');
  await button(page, 'Predict').click();
  await expect(page.getByRole('table', { name: 'Results' })).toHaveCount(0);
  for (const [step, answer] of ['Fault, nothing leaves', 'Fault, nothing leaves', 'Hit', 'Fault, a leaves'].entries()) {
    await expect(page.locator('.prompt')).toContainText(`Step ${step + 1}`);
    await button(page, answer).press('Enter');
  }
  await expect(page.locator('.verdict')).toContainText('Not so. c is absent. b was last used at step 2');
  await expect(page.locator('.prompt')).toContainText('3 of 4 right');
  await button(page, 'New exercise').click();
  await expect(page).toHaveURL(/uniform.*seed=\d+/);
  await expect(page.locator('.prompt')).toContainText('Step 1');
});

test('play hides the future, then scores the viewer beside OPT', async ({ page }) => {
  await open(page, 'k=2&seq=a b c a&policy=lru&mode=play');
  await expect(page.locator('.tape .tile')).toHaveText(['a', 'b', 'c', '?']);
  await expect(field(page, 'Requests')).toHaveCount(0);
  await button(page, 'Evict b').click();
  await expect(page.getByRole('table', { name: 'Score' }).getByRole('row')).toHaveText([
    /Faults/,
    /You\s*3/,
    /LRU\s*4/,
    /OPT\s*3/,
  ]);
});

test('a checked answer leads to its convention', async ({ page }) => {
  await open(page, 'view=check');
  await field(page, 'Your answer').fill('12');
  await button(page, 'Use that').click();
  await expect(page.locator('.verdict')).toContainText('Right. FIFO has 12 evictions.');
  await expect(results(page, 'FIFO').nth(4)).toHaveText('2.00');
});
