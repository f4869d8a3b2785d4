import type { IncomingMessage } from 'node:http';
import { finished, PassThrough } from 'node:stream';
import { ReadableStream } from 'node:stream/web';

/** A request's body, which a cut connection merely ends, so that every byte that came is kept. */
export function bodyUntilAborted(request: IncomingMessage): ReadableStream<Buffer> {
  const body = request.pipe(new PassThrough(), { end: false });

  finished(request, () => {
    request.unpipe(body);
    body.end((request.read() as Buffer | null) ?? undefined);
  });

  // `Readable.toWeb` would read ahead by thousands of chunks.
  return ReadableStream.from<Buffer>(body);
}
