import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { type IncomingMessage, type OutgoingHttpHeaders, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

import { TUS_MEDIA_TYPE, TUS_VERSION, tusHeaders, UPLOADS_PATH } from '@contract/files/tus';

/** Uploads `mib` MiB, and returns the last response's headers and body as text. */
export type Sender = (url: string, mib: number, cookie?: string) => Promise<string>;

const BOUNDARY = '----WebKitFormBoundaryq7Zk2mXw9RtB4nLc';

const oneMib = randomBytes(1024 * 1024);
const checksums = new Map<number, string>();

export const sendBare: Sender = async (url, mib) =>
  describe(await send('POST', `${url}/pipe`, {}, contentOf(mib)));

export const sendMultipart: Sender = async (url, mib, cookie = '') => {
  const headers = { cookie, 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };
  const parts = [
    Buffer.from(
      `--${BOUNDARY}\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n`,
    ),
    ...contentOf(mib),
    Buffer.from(`\r\n--${BOUNDARY}--\r\n`),
  ];

  return describe(await send('POST', `${url}/api/upload/file`, headers, parts));
};

export const sendTus: Sender = async (url, mib, cookie = '') => {
  const headers = { cookie, [tusHeaders.resumable]: TUS_VERSION };
  const creation = { ...headers, [tusHeaders.length]: mib * oneMib.length };
  const piece = { ...headers, [tusHeaders.offset]: 0, 'content-type': TUS_MEDIA_TYPE };

  const created = (await send('POST', url + UPLOADS_PATH, creation, [])).resume();

  return describe(await send('PATCH', url + created.headers.location, piece, contentOf(mib)));
};

export function requireChecksum(response: string, mib: number): void {
  const checksum =
    checksums.get(mib) ??
    contentOf(mib)
      .reduce((hash, chunk) => hash.update(chunk), createHash('sha256'))
      .digest('hex');

  checksums.set(mib, checksum);

  if (!response.includes(checksum)) {
    throw new Error(`The upload did not arrive whole: ${response}`);
  }
}

function contentOf(mib: number): Buffer[] {
  return Array.from({ length: mib }, () => oneMib);
}

async function send(
  method: string,
  url: string,
  headers: OutgoingHttpHeaders,
  chunks: Buffer[],
): Promise<IncomingMessage> {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const call = request(url, { method, headers: { ...headers, 'content-length': length } });
  const [event] = await Promise.all([once(call, 'response'), pipeline(chunks, call)]);
  const [response] = event as [IncomingMessage];

  if ((response.statusCode ?? 500) >= 300) {
    throw new Error(`${method} ${url} failed with status ${response.statusCode}.`);
  }

  return response;
}

async function describe(response: IncomingMessage): Promise<string> {
  return `${JSON.stringify(response.headers)} ${await text(response)}`;
}
