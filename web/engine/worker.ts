import type { ScenarioFault } from '../../bindings/scenario-error';
import { type FeedResult, readingId, TraceFeed } from '../../bindings/trace-feed';
import { type Fields, instantiate, type RawEngine } from '../../bindings/wasm';
import type { OpenTrace, Outcome, Request, WorkerMessage } from './messages';

const chunkBytes = 1 << 20;

const unreadable: ScenarioFault = {
  key: 'trace',
  message: 'The file cannot be read. It may be a folder, or have changed or moved since it was opened. Open it again.',
};

function answer(engine: RawEngine, { scenario, calls, trace }: Request): Outcome {
  const values: unknown[] = [];
  for (const { name, options = {} } of calls) {
    const reply = engine.call(name, scenario, options, trace !== undefined);
    if ('error' in reply) return reply;
    values.push(reply.value);
  }
  return { values };
}

/** The file is never in memory as a whole. */
async function read(
  engine: RawEngine,
  { name, file }: OpenTrace,
  scenario: Fields,
  report: (fraction: number) => void,
): Promise<FeedResult> {
  const chunkAt = (at: number): Promise<Uint8Array | undefined> =>
    file
      .slice(at, at + chunkBytes)
      .arrayBuffer()
      .then(
        (buffer) => new Uint8Array(buffer),
        () => undefined,
      );
  let chunk = await chunkAt(0);
  const feed = new TraceFeed(engine, { name, size: file.size, head: chunk ?? new Uint8Array() }, scenario);
  for (let at = chunkBytes; chunk; at += chunkBytes) {
    // The next chunk comes from the disk while this one is read.
    const next = at < file.size ? chunkAt(at) : undefined;
    if (!feed.push(chunk) || !next) return feed.end();
    report(at / file.size);
    chunk = await next;
  }
  return { ...feed.end(), error: unreadable };
}

export function serve(port: MessagePort): void {
  const send = (message: WorkerMessage): void => port.postMessage(message);
  let lastReport = 0;
  const report = (progress: number): void => {
    if (performance.now() - lastReport < 80) return;
    lastReport = performance.now();
    send({ progress });
  };
  const starting = instantiate(report);
  // A failed start is reported in answer to the first request.
  starting.catch(() => {});
  let held: (FeedResult & { id: string; readMs: number }) | undefined;

  async function hold(engine: RawEngine, trace: OpenTrace, scenario: Fields): Promise<ScenarioFault | undefined> {
    const id = readingId(trace.id, scenario);
    if (held?.id !== id) {
      const started = performance.now();
      held = { ...(await read(engine, trace, scenario, report)), id, readMs: performance.now() - started };
    }
    send({ reading: held.reading, readMs: held.readMs });
    return held.error;
  }

  port.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
    try {
      const engine = await starting;
      lastReport = performance.now();
      const error = data.trace && (await hold(engine, data.trace, data.scenario));
      send(error ? { error } : answer(engine, data));
    } catch (error) {
      send({ crashed: String(error) });
    }
  };
  send({ ready: true });
}
