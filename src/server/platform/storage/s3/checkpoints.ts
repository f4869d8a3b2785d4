import type { Bucket } from './Bucket';

/*
 * A checkpoint is an object, `KEY.upto/BYTES`, which says that an unfinished file has come so far.
 * It names the multipart upload that has the whole parts, and holds the bytes beyond them, which
 * are too few for a part. The farthest one counts, so a call that lands late sets nothing back.
 */

const INFIX = '.upto/';

export interface Progress {
  isComplete: boolean;
  byteCount: number;
  checkpoints: string[];
}

export function checkpointAt(key: string, byteCount: number): string {
  return `${key}${INFIX}${byteCount}`;
}

/** The file that an object is, or is a checkpoint of. */
export function fileKeyOf(objectKey: string): string {
  return objectKey.split(INFIX)[0] ?? objectKey;
}

/** One listing shows both the file and its checkpoints. */
export async function readProgress(bucket: Bucket, key: string): Promise<Progress> {
  const checkpoints: string[] = [];
  let farthest = 0;
  let size: number | undefined;

  for await (const object of bucket.list(key)) {
    if (object.key === key) {
      size = object.size;
    } else if (object.key.startsWith(key + INFIX)) {
      checkpoints.push(object.key);
      farthest = Math.max(farthest, Number(object.key.slice(key.length + INFIX.length)));
    }
  }

  return { isComplete: size !== undefined, byteCount: size ?? farthest, checkpoints };
}

export async function deleteCheckpoints(bucket: Bucket, checkpoints: string[]): Promise<void> {
  for (const checkpoint of checkpoints) {
    await bucket.delete(checkpoint);
  }
}
