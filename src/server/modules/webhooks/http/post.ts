import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';

import { type WebhookAttempt, webhookLimits } from '@contract/webhooks/webhooks';
import { errorCodeOf } from '@server/platform/errors/errorCode';

import {
  BlockedAddressError,
  guardedLookup,
  namesPrivateHost,
  type Resolver,
  systemResolver,
} from './addressGuard';

const DETAIL_BYTES = 300;

export type PostResult = Pick<WebhookAttempt, 'outcome' | 'status' | 'detail'>;

interface PostOptions {
  headers: Record<string, string>;
  body: string;
  allowsPrivate: boolean;
  /** If it aborts, the call rejects. Any other error is returned. */
  signal: AbortSignal;
  resolve?: Resolver;
  timeoutMs?: number;
}

/** One attempt, on a connection of its own. It follows no redirect. */
export async function post(url: URL, options: PostOptions): Promise<PostResult> {
  const { headers, body, allowsPrivate, signal } = options;
  const { resolve = systemResolver, timeoutMs = webhookLimits.timeoutSeconds * 1000 } = options;

  // A socket does not call `lookup` for an IP address.
  if (!allowsPrivate && namesPrivateHost(url)) {
    return { outcome: 'blocked', status: null, detail: '' };
  }

  const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
    method: 'POST',
    headers,
    signal,
    agent: false,
    lookup: guardedLookup(resolve, allowsPrivate),
  });
  const timeout = new Error('The receiver took too long.');
  const timer = setTimeout(() => request.destroy(timeout), timeoutMs);

  try {
    return await readResponse(
      await new Promise<IncomingMessage>((onResponse, onError) => {
        request.on('response', onResponse).on('error', onError);
        // A response that switches protocols closes the request with neither event.
        request.on('close', () => onError(new Error('The connection closed.'))).end(body);
      }),
    );
  } catch (error) {
    signal.throwIfAborted();

    if (error === timeout || error instanceof BlockedAddressError) {
      return { outcome: error === timeout ? 'timedOut' : 'blocked', status: null, detail: '' };
    }

    return { outcome: 'unreachable', status: null, detail: errorCodeOf(error) ?? '' };
  } finally {
    clearTimeout(timer);
    request.destroy();
  }
}

async function readResponse(response: IncomingMessage): Promise<PostResult> {
  const { statusCode: status = 0 } = response;

  if (status >= 200 && status < 400) {
    return { outcome: status < 300 ? 'delivered' : 'redirected', status, detail: '' };
  }

  return { outcome: 'refused', status, detail: await readStart(response) };
}

async function readStart(response: AsyncIterable<Buffer>): Promise<string> {
  let start = Buffer.alloc(0);

  try {
    for await (const chunk of response) {
      start = Buffer.concat([start, chunk]);

      if (start.length >= DETAIL_BYTES) {
        break;
      }
    }
  } catch {
    // The status is the answer. A body that breaks off is shown as far as it came.
  }

  return start.toString('utf8', 0, DETAIL_BYTES).trim();
}
