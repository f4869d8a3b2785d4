import { tusHeaders } from '@contract/files/tus';
import type { Answer } from '@testing/server/TestClient';

import type { TusClient } from '../server/TusClient';
import type { Caller } from './Caller';

const PIECES = 3;
const OFFSET_MISMATCH = 409;
const MOST_TRIES = 50;

function offsetOf(answer: Answer): number {
  return Number(answer.headers.get(tusHeaders.offset) ?? NaN);
}

/** Gives the file's id. It fails if the server ever forgets bytes that it has acknowledged. */
export async function uploadInPieces(
  caller: Caller,
  tus: TusClient,
  name: string,
  content: Buffer,
): Promise<string> {
  const size = content.length;
  const created = await caller.insist(name, (key) => tus.post(name, size, undefined, key));
  const location = created.headers.get('location') ?? '';
  let offset = 0;

  for (let tries = 0; offset < size && tries < MOST_TRIES; tries += 1) {
    const piece = content.subarray(offset, offset + Math.ceil(size / PIECES));
    const send = (): Promise<Answer> => tus.patch(location, offset, piece);
    const sent = await caller.insist(name, send, OFFSET_MISMATCH);

    const reached = offsetOf(
      sent.status === OFFSET_MISMATCH ? await caller.insist(name, () => tus.head(location)) : sent,
    );

    if (!(reached >= offset)) {
      throw new Error(`${name} fell back from ${offset} acknowledged bytes to ${reached}.`);
    }

    offset = reached;
  }

  if (offset !== size) {
    throw new Error(`${name} is stuck at ${offset} of ${size} bytes.`);
  }

  return location.slice(location.lastIndexOf('/') + 1);
}
