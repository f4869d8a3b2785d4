import { type IncomingMessage, request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Readable } from 'node:stream';
import { arrayBuffer } from 'node:stream/consumers';

export interface Transmission {
  method: string;
  url: URL;
  headers: Record<string, string>;
  body: Buffer;
  signal: AbortSignal;
  /** Closes the connection after this many bytes of the body. */
  cutAfter?: number;
  onSent?: (bytes: number) => void;
}

const STATUSES_WITHOUT_BODY = [204, 205, 304];

/** Sends one call on its own connection. `fetch` would keep it open, and cannot truncate a body. */
export function transmit(transmission: Transmission): Promise<Response> {
  const { method, url, body, signal, cutAfter, onSent } = transmission;
  const headers = { ...transmission.headers, 'content-length': body.length };
  const open = url.protocol === 'https:' ? httpsRequest : httpRequest;

  return new Promise((resolve, reject) => {
    const request = open(url, { method, headers, signal, agent: false });

    request.on('error', reject);

    if (cutAfter === undefined) {
      request.on('response', (message) => toResponse(message).then(resolve, reject));
      request.end(body, () => onSent?.(body.length));
    } else {
      request.write(body.subarray(0, cutAfter), () => {
        onSent?.(cutAfter);
        request.destroy(new Error('The connection was cut.'));
      });
    }
  });
}

export async function loseResponse(call: Transmission): Promise<Response> {
  await (await transmit(call)).body?.cancel();

  throw new Error('The response was lost.');
}

/** Any body but an event stream is read here, so that a call is in flight until it has ended. */
async function toResponse(message: IncomingMessage): Promise<Response> {
  const { statusCode: status = 0, headersDistinct } = message;
  const headers = new Headers();

  for (const [name, values = []] of Object.entries(headersDistinct)) {
    values.forEach((value) => headers.append(name, value));
  }

  if (STATUSES_WITHOUT_BODY.includes(status)) {
    message.resume();

    return new Response(null, { status, headers });
  }

  const isStream = headers.get('content-type')?.startsWith('text/event-stream');
  const body = isStream ? (Readable.toWeb(message) as ReadableStream) : await arrayBuffer(message);

  return new Response(body, { status, headers });
}
/** Applies a response's `Set-Cookie` lines. A cookie with no value is deleted. */
export function keepCookies(cookies: Map<string, string>, headers: Headers): void {
  for (const line of headers.getSetCookie()) {
    const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];

    if (value) {
      cookies.set(name, value);
    } else {
      cookies.delete(name);
    }
  }
}
