import { buf as crc32 } from 'crc-32';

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
