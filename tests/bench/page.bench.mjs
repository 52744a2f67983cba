import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/lib/setup.mjs';
import { quantile, report } from './support.mjs';

const browser = await chromium.launch({ executablePath: findChromium() });

/** Runs in the page: `painted(test)` gives the time just after the first frame drawn with `test` true. */
function installProbe() {
  window.inside = (selector) => document.querySelector('hindsight-playground')?.shadowRoot?.querySelector(selector);
  window.painted = (test) =>
    new Promise((resolve) => {
      const check = () => (test() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(check));
      requestAnimationFrame(check);
    });
  window.firstResults = window.painted(() => window.inside('.results'));
}

async function measure(fragment, action) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(installProbe);
  // A new window spends its first second loading the browser's own interface.
  await page.waitForTimeout(1500);
  await page.goto(`${pathToFileURL('dist/index.html')}#${fragment}`);
  const opened = await page.evaluate(() => window.firstResults);
  const result = action ? await page.evaluate(action) : opened;
  await page.close();
  return result;
}

/** Each keystroke adds a request at the front, so that every lane and table cell changes. */
async function type() {
  const times = [];
  const area = window.inside('textarea:not([readonly])');
  for (let i = 0; i < 40; i++) {
    await new Promise((resolve) => setTimeout(resolve, 107));
    const before = window.inside('.scrubber').max;
    const started = performance.now();
    area.value = `${i % 9} ${area.value}`;
    area.dispatchEvent(new Event('input'));
    times.push((await window.painted(() => window.inside('.scrubber').max !== before)) - started);
  }
  return times;
}

/** Drags the scrubber from end to end and back, one move a frame. */
async function scrub() {
  const gaps = [];
  const pictures = new Set();
  const scrubber = window.inside('.scrubber');
  const started = performance.now();
  for (let i = 0, last = started; i < 240; i++) {
    scrubber.value = Math.round((1 - Math.abs(1 - i / 120)) * scrubber.max) - (i % 7) * 100;
    scrubber.dispatchEvent(new Event('input'));
    await new Promise(requestAnimationFrame);
    gaps.push(performance.now() - last);
    last = performance.now();
    pictures.add(window.inside('.tape').ariaLabel);
  }
  return { gaps, rate: (1000 * pictures.size) / (performance.now() - started) };
}

const sixLanes = 'k=4&policy=fifo,lru,clock,lfu,marking';
const openings = [];
for (let i = 0; i < 7; i++) openings.push(await measure(''));
const typed = Array.from({ length: 1000 }, (_, i) => ((i * i * 7 + i) % 23) % 9).join();
const keystrokes = await measure(`${sixLanes}&seq=${typed}&step=20`, type);
const { gaps, rate } = await measure(`${sixLanes}&seq=zipf(pages=100,n=1000000)`, scrub);
await browser.close();

report('dist/index.html, gzipped', gzipSync(readFileSync('dist/index.html')).length / 1000, 'KB', { most: 350 });
report('Opening to first results, median', quantile(openings, 0.5), 'ms', { most: 500 });
report('Keystroke to repaint, 1,000 requests, 6 lanes, median', quantile(keystrokes, 0.5), 'ms', { most: 50 });
report('  95th percentile', quantile(keystrokes, 0.95), 'ms');
report('Scrubbing 1,000,000 requests, 6 lanes: frame gap, median', quantile(gaps, 0.5), 'ms');
report('  95th percentile', quantile(gaps, 0.95), 'ms');
report('  new steps shown', rate, 'a second');
