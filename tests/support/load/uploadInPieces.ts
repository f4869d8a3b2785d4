import { tusHeaders } from '@contract/files/tus';

import type { TestResponse } from '../server/TestClient';
import type { TusClient } from '../server/TusClient';
import type { Retrier } from './Retrier';

const PIECES = 3;
const OFFSET_MISMATCH = 409;
const MAX_ATTEMPTS = 50;

function offsetOf(response: TestResponse): number {
  return Number(response.headers.get(tusHeaders.offset) ?? NaN);
}

/** Returns the file's id. Fails if the server ever loses bytes that it has acknowledged. */
export async function uploadInPieces(
  retrier: Retrier,
  tus: TusClient,
  name: string,
  content: Buffer,
): Promise<string> {
  const size = content.length;
  const created = await retrier.send(name, (key) => tus.post(name, size, undefined, key));
  const location = created.headers.get('location') ?? '';
  let offset = 0;

  for (let tries = 0; offset < size && tries < MAX_ATTEMPTS; tries += 1) {
    const piece = content.subarray(offset, offset + Math.ceil(size / PIECES));
    const send = (): Promise<TestResponse> => tus.patch(location, offset, piece);
    const sent = await retrier.send(name, send, OFFSET_MISMATCH);

    const reached = offsetOf(
      sent.status === OFFSET_MISMATCH ? await retrier.send(name, () => tus.head(location)) : sent,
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
