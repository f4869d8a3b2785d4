import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

import { withBuiltServer } from './builtServer.mjs';

/** @typedef {import('./builtServer.mjs').BuiltServer} BuiltServer */
/** @typedef {(server: BuiltServer, mib: number) => Promise<string>} Upload Gives the file's JSON. */

const ALLOWED_GROWTH_MIB = 64;

const oneMib = randomBytes(1024 * 1024);

/**
 * Prints the server's peak memory for a small and a large upload, and fails unless it is flat.
 *
 * @returns {Promise<void>}
 */
export async function measureUploadMemory() {
  /** @type {Record<string, Record<string, number>>} */
  const table = {};

  for (const [way, upload] of Object.entries({ multipart: sendMultipart, tus: sendTus })) {
    const small = await peakAfter(upload, 100);
    const large = await peakAfter(upload, 1024);

    table[way] = { '100 MiB file': small, '1 GiB file': large, growth: large - small };

    if (large - small > ALLOWED_GROWTH_MIB) {
      process.exitCode = 1;
    }
  }

  console.log(`The server's peak resident memory, in MiB (may grow by ${ALLOWED_GROWTH_MIB})`);
  console.table(table);
}

/**
 * @param {Upload} upload
 * @param {number} mib
 * @returns {Promise<number>}
 */
function peakAfter(upload, mib) {
  const hash = createHash('sha256');

  contentOf(mib).forEach((chunk) => hash.update(chunk));

  return withBuiltServer(async (server) => {
    const answer = await upload(server, mib);

    if (!answer.includes(hash.digest('hex'))) {
      throw new Error(`The upload did not arrive whole: ${answer}`);
    }

    return server.peakMib();
  });
}

/** @type {Upload} */
async function sendMultipart({ url, cookie }, mib) {
  const response = await post(
    `${url}/api/upload/file`,
    { cookie, 'content-type': 'multipart/form-data; boundary=edge-of-the-part' },
    [
      '--edge-of-the-part\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n',
      ...contentOf(mib),
      '\r\n--edge-of-the-part--\r\n',
    ],
  );

  return text(response);
}

/** @type {Upload} */
async function sendTus({ url, cookie }, mib) {
  const headers = {
    cookie,
    'content-type': 'application/offset+octet-stream',
    'tus-resumable': '1.0.0',
    'upload-length': String(mib * oneMib.length),
  };

  const response = await post(`${url}/api/uploads`, headers, contentOf(mib));

  return (await text(response)) || decodeURIComponent(String(response.headers['countersign-file']));
}

/**
 * @param {number} mib
 * @returns {Buffer[]}
 */
function contentOf(mib) {
  return Array.from({ length: mib }, () => oneMib);
}

/**
 * @param {string} url
 * @param {Record<string, string>} headers
 * @param {(Buffer | string)[]} chunks
 * @returns {Promise<import('node:http').IncomingMessage>}
 */
async function post(url, headers, chunks) {
  const call = request(url, { method: 'POST', headers });
  const [[response]] = await Promise.all([once(call, 'response'), pipeline(chunks, call)]);

  return response;
}
