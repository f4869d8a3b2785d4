import { buf as crc32 } from 'crc-32';

// Few, because Chromium blocks the page for a moment on every `slice`.
const SAMPLE_POSITIONS = [0, 0.5, 1];
const SAMPLE_BYTES = 16 * 1024;

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The whole file's CRC-32, in hex. Undefined if it cannot be read, or its size has changed. */
export async function checksumOf(file: Blob, signal: AbortSignal): Promise<string | undefined> {
  let crc = 0;
  let size = 0;

  try {
    const reader = file.stream().getReader();

    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      signal.throwIfAborted();
      crc = crc32(part.value, crc);
      size += part.value.length;
    }
  } catch {
    return undefined;
  }

  return size === file.size ? (crc >>> 0).toString(16).padStart(8, '0') : undefined;
}

/**
 * Distinguishes files with the same name, size and date by hashing their start, middle and end.
 * Returns undefined if the file was changed or removed after it was picked.
 */
export async function sampleDigest(file: Blob): Promise<string | undefined> {
  let hash = FNV_OFFSET;

  try {
    for (const sample of samplesOf(file)) {
      // `crypto.subtle` is missing on plain http, and this guards against accidents, not attacks.
      for (const byte of new Uint8Array(await sample.arrayBuffer())) {
        hash = Math.imul(hash ^ byte, FNV_PRIME);
      }
    }
  } catch {
    return undefined;
  }

  return (hash >>> 0).toString(16);
}

function* samplesOf(file: Blob): Generator<Blob> {
  if (file.size <= (SAMPLE_POSITIONS.length + 1) * SAMPLE_BYTES) {
    yield file;

    return;
  }

  for (const position of SAMPLE_POSITIONS) {
    const start = Math.round(position * (file.size - SAMPLE_BYTES));

    yield file.slice(start, start + SAMPLE_BYTES);
  }
}
