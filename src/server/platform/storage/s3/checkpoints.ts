import type { Bucket } from './Bucket';

/*
 * A checkpoint is an object, `KEY.upto/BYTES`, that records the progress of an unfinished file. It
 * names the multipart upload with the complete parts, and holds the remaining bytes, which are too
 * few for a part. The highest checkpoint wins, so a late write cannot undo progress.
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

/** The file key of an object, which is either the file itself or one of its checkpoints. */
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
