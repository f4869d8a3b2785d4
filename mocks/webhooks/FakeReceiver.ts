import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface ReceivedCall {
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** A receiver of webhooks, on loopback. */
export class FakeReceiver {
  readonly calls: ReceivedCall[] = [];
  connections = 0;
  /** A status to respond with, or a function that responds. */
  response: number | ((response: ServerResponse, call: ReceivedCall) => void) = 204;

  private readonly server = createServer((request, response) => {
    text(request).then(
      (body) => {
        const call = {
          path: request.url ?? '',
          headers: request.headers as Record<string, string>,
          body,
        };

        this.calls.push(call);

        if (typeof this.response === 'number') {
          response.writeHead(this.response).end();
        } else {
          this.response(response, call);
        }
      },
      () => response.destroy(),
    );
  }).on('connection', () => (this.connections += 1));

  get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}/hook`;
  }

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');

    return this;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }
}
