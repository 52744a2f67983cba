import { instantiate, type RawCall } from '../../bindings/wasm';
import type { Outcome, Request, WorkerMessage } from './messages';

function answer(call: RawCall, { scenario, calls }: Request): Outcome {
  const values: unknown[] = [];
  for (const { name, options = {} } of calls) {
    const reply = call(name, scenario, options);
    if ('error' in reply) return reply;
    values.push(reply.value);
  }
  return { values };
}

export function serve(port: MessagePort): void {
  const send = (message: WorkerMessage): void => port.postMessage(message);
  let lastReport = 0;
  const engine = instantiate((progress) => {
    if (performance.now() - lastReport < 80) return;
    lastReport = performance.now();
    send({ progress });
  });
  // A failed start is reported in answer to the first request.
  engine.catch(() => {});
  port.onmessage = async ({ data }: MessageEvent<Request>): Promise<void> => {
    try {
      const call = await engine;
      lastReport = performance.now();
      send(answer(call, data));
    } catch (error) {
      send({ crashed: String(error) });
    }
  };
  send({ ready: true });
}
