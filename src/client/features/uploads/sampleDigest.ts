const SAMPLES = 16;
const SAMPLE_BYTES = 4096;

/**
 * Tells apart files of one name, size and date, from 64 KiB spread over their length. It gives
 * undefined for a file that has changed or gone since it was picked.
 */
export async function sampleDigest(file: Blob): Promise<string | undefined> {
  const count = Math.min(SAMPLES, Math.ceil(file.size / SAMPLE_BYTES));
  const stride = Math.max(file.size - SAMPLE_BYTES, 0) / Math.max(count - 1, 1);

  const samples = Array.from({ length: count }, (_, index) => {
    const start = Math.round(index * stride);

    return file.slice(start, start + SAMPLE_BYTES);
  });

  try {
    return fnv1a(new Uint8Array(await new Blob(samples).arrayBuffer()));
  } catch {
    return undefined;
  }
}

// `crypto.subtle` is missing on plain http, and this guards against accidents, not attacks.
function fnv1a(bytes: Uint8Array): string {
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);

  return (hash >>> 0).toString(16);
}
