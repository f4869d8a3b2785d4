import { fileTypeFromBuffer } from 'file-type';

/** Enough to tell an Office document from any other zip. */
export const SAMPLE_BYTES = 64 * 1024;

/** Detects the type from the first bytes. HTML has no signature, so it counts as plain text. */
export async function detectMediaType(sample: Buffer): Promise<string> {
  // The detector can throw on a damaged archive, which is still a file worth keeping.
  const detected = await fileTypeFromBuffer(sample).catch(() => undefined);

  return detected?.mime ?? (isText(sample) ? 'text/plain' : 'application/octet-stream');
}

function isText(sample: Buffer): boolean {
  try {
    // `stream` tolerates a multi-byte character that is cut off at the end of the sample.
    new TextDecoder('utf-8', { fatal: true }).decode(sample, { stream: true });
  } catch {
    return false;
  }

  return sample.length > 0 && !sample.includes(0);
}
