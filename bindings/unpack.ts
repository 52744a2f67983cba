import { Gunzip } from 'fflate';
import { Decompress } from 'fzstd';
import { crc32 } from './crc32';
import { ScenarioError } from './scenario-error';

type Sink = (bytes: Uint8Array) => void;

/** Takes a file piece by piece, and hands on what it holds. It throws if the file is damaged or cut off. */
export interface Unpacker {
  name: 'gzip' | 'zstd' | 'none';
  /** Small enough that one piece cannot unpack to much memory at once. */
  pieceBytes: number;
  push(piece: Uint8Array): void;
  end(): void;
}

function gzip(sink: Sink): Unpacker {
  /** A member's trailer lies before the next member's header, which may be this long. */
  const longestHeader = 70_000;
  let recent = new Uint8Array(0);
  let pushed = 0;
  let crc = 0;
  const stream = new Gunzip((bytes) => {
    crc = crc32(bytes, crc);
    sink(bytes);
  });
  const checkTrailerBefore = (offset: number): void => {
    if (new DataView(recent.buffer).getInt32(offset - 8 - (pushed - recent.length), true) !== crc)
      throw new Error('The checksum differs.');
    crc = 0;
  };
  stream.onmember = checkTrailerBefore;
  return {
    name: 'gzip',
    pieceBytes: 1 << 15,
    push(piece) {
      const kept = recent.subarray(-longestHeader);
      recent = new Uint8Array(kept.length + piece.length);
      recent.set(kept);
      recent.set(piece, kept.length);
      pushed += piece.length;
      stream.push(piece);
    },
    end() {
      stream.push(new Uint8Array(0), true);
      checkTrailerBefore(pushed);
    },
  };
}

/** The zstd tool's own limit, unless it is told otherwise. */
const largestWindow = 2 ** 27;

function zstd(sink: Sink): Unpacker {
  const stream: Decompress = new Decompress((bytes) => {
    // fzstd has no option for this. It calls here before it first writes to a frame's window.
    const frame = (stream as unknown as { s?: { e?: number } }).s;
    if ((frame?.e ?? 0) > largestWindow) {
      const message = `The zstd archive needs a window above the limit of ${largestWindow >> 20} MB. Unpack it, or pack it again without --long.`;
      throw new ScenarioError({ key: 'trace', message });
    }
    sink(bytes);
  });
  return {
    name: 'zstd',
    pieceBytes: 1 << 15,
    push: (piece) => stream.push(piece),
    end: () => stream.push(new Uint8Array(0), true),
  };
}

/** Chooses by the file's first bytes, never by its name. */
export function unpackerFor(head: Uint8Array, sink: Sink): Unpacker {
  const magic = head.subarray(0, 4).reduce((hex, byte) => hex + byte.toString(16).padStart(2, '0'), '');
  if (magic.startsWith('1f8b08')) return gzip(sink);
  // The second form is a skippable frame, with which pzstd starts.
  if (/^(28b52ffd|5.2a4d18)/.test(magic)) return zstd(sink);
  return { name: 'none', pieceBytes: 1 << 20, push: sink, end: () => {} };
}
