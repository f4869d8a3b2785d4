import type { IncomingMessage } from 'node:http';
import { finished, PassThrough } from 'node:stream';
import { ReadableStream } from 'node:stream/web';

/**
 * The request body as a stream that ends normally on a disconnect, so the received bytes are kept.
 */
export function bodyUntilAborted(request: IncomingMessage): ReadableStream<Buffer> {
  const body = request.pipe(new PassThrough(), { end: false });

  finished(request, () => {
    request.unpipe(body);
    body.end((request.read() as Buffer | null) ?? undefined);
  });

  // `Readable.toWeb` would read ahead by thousands of chunks.
  return ReadableStream.from<Buffer>(body);
}
