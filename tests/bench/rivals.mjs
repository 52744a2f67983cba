// The JavaScript caches that the engine is timed against. Each returns its number of misses.
import { LRUCache } from 'lru-cache';

export function npmLru(requests, k) {
  const cache = new LRUCache({ max: k });
  let misses = 0;
  for (let i = 0; i < requests.length; i++) {
    if (cache.get(requests[i]) !== undefined) continue;
    cache.set(requests[i], true);
    misses++;
  }
  return misses;
}

/** A list of frames linked by index, on ids below `pages`. Frame 0 closes the ring, so 0 also means "absent". */
export function typedArrayLru(requests, k, pages) {
  const frameOf = new Int32Array(pages + 1);
  const pageIn = new Int32Array(k + 1).fill(pages);
  const next = Int32Array.from(pageIn, (_, frame) => (frame + 1) % (k + 1));
  const previous = Int32Array.from(pageIn, (_, frame) => (frame + k) % (k + 1));
  let misses = 0;
  for (let i = 0; i < requests.length; i++) {
    const page = requests[i];
    let frame = frameOf[page];
    if (frame === 0) {
      frame = next[0];
      frameOf[pageIn[frame]] = 0;
      frameOf[page] = frame;
      pageIn[frame] = page;
      misses++;
    }
    const before = previous[frame];
    const after = next[frame];
    next[before] = after;
    previous[after] = before;
    const newest = previous[0];
    next[newest] = frame;
    previous[frame] = newest;
    next[frame] = 0;
    previous[0] = frame;
  }
  return misses;
}
