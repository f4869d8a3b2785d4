import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';

/** One of the files in `samples`, which hold only sample data. A `.gz` one is unpacked. */
export function readSample(name: string): Buffer {
  const bytes = readFileSync(path.join(__dirname, 'samples', name));

  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}
