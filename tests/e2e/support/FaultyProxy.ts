import { once } from 'node:events';
import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Sits between the browser and the server, where it counts upload bytes and injects faults. */
export class FaultyProxy {
  url = '';
  /** All upload bytes that were forwarded to the server. */
  bytesPassed = 0;
  /** Bytes that were resent after the server had acknowledged them. */
  acknowledgedBytesResent = 0;
  /** The total size of the requests that had a fault injected. */
  faultedBytes = 0;
  /**
   * Set when a connection is cut. Drops uploads until the page notices and asks for its offset,
   * since Chromium silently resends a request when a keep-alive socket is reset.
   */
  isLineDown = false;
  /** Larger bodies get an HTML 413 page, as from nginx. */
  maxBodyBytes = Infinity;

  private acknowledged = new Map<string, number>();
  private fault: { atByte: number; cause: (drop: () => void) => Promise<void> | void } | undefined;
  private readonly server = createServer(
    (incoming, outgoing) => void this.pass(incoming, outgoing),
  );

  constructor(private readonly target: string) {}

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async close() {
    this.server.close().closeAllConnections();
  }

  /** Pauses the upload after `atByte` bytes, for as long as `cause` runs. */
  at(atByte: number, cause: (drop: () => void) => Promise<void> | void) {
    return new Promise<void>((resolve, reject) => {
      this.fault = { atByte, cause: (drop) => Promise.resolve(cause(drop)).then(resolve, reject) };
    });
  }

  private async pass(incoming: IncomingMessage, outgoing: ServerResponse) {
    const { method, url = '', headers } = incoming;

    if (this.isLineDown && url.startsWith('/api/uploads')) {
      this.isLineDown = Number(headers['content-length']) > 0;

      if (this.isLineDown) {
        incoming.socket.destroy();

        return;
      }
    }

    if (Number(headers['content-length']) > this.maxBodyBytes) {
      await once(incoming.resume(), 'end');
      outgoing
        .writeHead(413, { 'content-type': 'text/html' })
        .end('<h1>413 Request Entity Too Large</h1>');

      return;
    }

    if (method === 'PATCH' && this.acknowledged.has(url)) {
      this.acknowledgedBytesResent += Math.max(
        Number(this.acknowledged.get(url)) - Number(headers['upload-offset']),
        0,
      );
    }

    let bytesLeft = Number(headers['content-length']);
    let hold = Promise.resolve();

    const upstream = request(this.target + url, { method, headers, agent: false }, (response) => {
      const upload = response.headers.location?.replace(/^.*(?=\/api)/, '') ?? url;

      if (response.headers['upload-offset']) {
        this.acknowledged.set(
          upload,
          Math.max(Number(response.headers['upload-offset']), this.acknowledged.get(upload) ?? 0),
        );
      }

      response.on('error', drop);

      // After the last byte, only the response can be held.
      void (bytesLeft === 0 ? hold : Promise.resolve()).then(() =>
        response.pipe(outgoing.writeHead(response.statusCode ?? 502, response.headers)),
      );
    });

    function drop() {
      upstream.destroy();
      incoming.socket.destroy();
    }

    upstream.on('error', drop);
    outgoing.on('close', () => outgoing.writableFinished || drop());

    try {
      for await (const chunk of incoming) {
        await new Promise((written) => upstream.write(chunk, written));
        bytesLeft -= chunk.length;
        hold = this.count(incoming, chunk.length, drop);
        await hold;
      }

      upstream.end();
    } catch {
      drop();
    }
  }

  private async count({ url = '', headers }: IncomingMessage, bytes: number, drop: () => void) {
    const { fault } = this;

    if (url.startsWith('/api/uploads')) {
      this.bytesPassed += bytes;

      if (fault && this.bytesPassed >= fault.atByte) {
        this.fault = undefined;
        this.faultedBytes += Number(headers['content-length']);
        await fault.cause(drop);
      }
    }
  }
}
