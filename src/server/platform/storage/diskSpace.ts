import { statfs } from 'node:fs/promises';

const MIB = 1024 * 1024;

/** Space reserved for the database. On a small disk the reserve is a quarter of its size. */
const RESERVE_BYTES = 64 * MIB;

const BYTES_BETWEEN_CHECKS = MIB;

export async function requireSpace(folder: string, byteCount: number): Promise<void> {
  const { bavail, blocks, bsize } = await statfs(folder);
  const reserve = Math.min(RESERVE_BYTES, (blocks * bsize) / 4);

  // Some network file systems report no size at all.
  if (blocks > 0 && byteCount > bavail * bsize - reserve) {
    throw Object.assign(new Error(`${folder} has no room for ${byteCount} more bytes.`), {
      code: 'ENOSPC',
    });
  }
}

/** Uploads that each fitted when they began may not fit together, so the check is repeated. */
export async function* whileThereIsSpace(
  folder: string,
  bytes: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  let untilCheck = 0;

  for await (const chunk of bytes) {
    if (untilCheck <= 0) {
      await requireSpace(folder, chunk.length);
      untilCheck = BYTES_BETWEEN_CHECKS;
    }

    untilCheck -= chunk.length;

    yield chunk;
  }
}
