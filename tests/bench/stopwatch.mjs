/** The best time and the answer of each named job. Jobs should take turns, so that a slow spell hits them all. */
export class Stopwatch {
  #best = new Map();

  /**
   * Counts the lesser of clock time, which includes waiting for a core, and processor time, which includes the
   * compiler's and the collector's threads.
   */
  time(name, job) {
    const [clock, processor] = [performance.now(), process.cpuUsage()];
    const answer = job();
    const { user, system } = process.cpuUsage(processor);
    this.record(name, Math.min(performance.now() - clock, (user + system) / 1000), answer);
  }

  record(name, ms, answer) {
    if (!(this.#best.get(name)?.ms <= ms)) this.#best.set(name, { ms, answer });
  }

  ms(name) {
    return this.#best.get(name).ms;
  }

  answer(name) {
    return this.#best.get(name).answer;
  }
}
