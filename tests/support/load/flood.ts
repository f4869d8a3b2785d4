import http from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';

import type { Problem } from '@contract/http/errors';

export const MIB = 1024 ** 2;

const FILLER = Buffer.alloc(MIB, 'x');

interface Flood {
  headers: Record<string, string>;
  /** The number of `x` bytes between `head` and `tail`. */
  bytes: number;
  head?: string;
  tail?: string;
}

/** Streams a large body without buffering it, and stops as soon as a response arrives. */
export function flood<Body = Problem>(url: string, { headers, bytes, head, tail }: Flood) {
  const { request, Agent } = url.startsWith('https:') ? https : http;

  // A dedicated connection, since one with an unfinished body cannot be reused.
  const agent = new Agent({ keepAlive: true });
  const call = request(url, { method: 'POST', headers, agent });
  let sent = 0;

  function* body() {
    yield head ?? '';

    for (; sent < bytes; sent += MIB) {
      yield FILLER.subarray(0, bytes - sent);
    }

    yield tail ?? '';
  }

  return new Promise<{ status?: number; body: Body; sent: number }>((resolve, reject) => {
    call.on('error', reject).on('response', (response) => {
      const facts = { status: response.statusCode, sent };

      json(response)
        .then((parsed) => resolve({ ...facts, body: parsed as Body }), reject)
        .finally(() => agent.destroy());
    });

    Readable.from(body(), { objectMode: false }).pipe(call);
  });
}

/** Like `flood`, as one file of a multipart body. */
export function floodWithFile<Body = Problem>(url: string, cookie: string, bytes: number) {
  return flood<Body>(`${url}/api/upload/file`, {
    headers: { cookie, 'content-type': 'multipart/form-data; boundary=edge' },
    head: '--edge\r\nContent-Disposition: form-data; name="file"; filename="large.bin"\r\n\r\n',
    bytes,
    tail: '\r\n--edge--\r\n',
  });
}
