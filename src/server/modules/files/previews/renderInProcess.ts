import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';

import { limits } from '@contract/limits';

export interface RenderedPage {
  image: Buffer;
  pageCount: number;
}

export interface PageTask {
  path: string;
  type: string;
  /** From 1. */
  page: number;
  /** The most pixels on the longer side. */
  edge: number;
  maxMemoryBytes?: number;
  maxMs?: number;
}

const HEADER_BYTES = 4;

/** Null if the file is damaged or locked, has no such page, or needs too much memory or time. */
export async function renderInProcess(task: PageTask): Promise<RenderedPage | null> {
  const program = join(__dirname, 'renderPage.mjs');
  const limited = {
    maxPixels: limits.thumbnailSourcePixels,
    maxMemoryBytes: limits.previewMemoryBytes,
    maxMs: limits.previewSeconds * 1000,
    ...task,
  };
  // The decoders read what anyone uploaded, so they get none of the server's settings.
  const child = spawn(process.execPath, [program, JSON.stringify(limited)], {
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [, output] = await Promise.all([once(child, 'close'), buffer(child.stdio[3] as Readable)]);

  return child.exitCode === 0 && output.length > HEADER_BYTES
    ? { pageCount: output.readUInt32BE(), image: output.subarray(HEADER_BYTES) }
    : null;
}
