import { jest } from '@jest/globals';

import { eventually } from '../eventually';
import type { TestServer } from './startTestServer';

export async function storedKeys({ context }: TestServer): Promise<string[]> {
  const keys: string[] = [];

  for await (const key of context.storage.listKeys()) {
    keys.push(key);
  }

  return keys.sort();
}

/** Returns a function that waits until a given number of further bytes are written to storage. */
export function watchStorageWrites({
  context,
}: TestServer): (byteCount: number) => Promise<unknown> {
  const { storage } = context;
  const write = storage.write.bind(storage);
  const append = storage.append.bind(storage);
  let taken = 0;

  async function* count(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of bytes) {
      yield chunk;

      taken += chunk.length;
    }
  }

  jest.spyOn(storage, 'write').mockImplementation((key, bytes) => write(key, count(bytes)));
  jest
    .spyOn(storage, 'append')
    .mockImplementation((key, bytes, placement) => append(key, count(bytes), placement));

  return (byteCount) => eventually(`${byteCount} bytes in storage`, () => taken >= byteCount);
}
