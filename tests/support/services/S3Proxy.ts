import { once } from 'node:events';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/**
 * `cut` closes the socket before S3 gets the call, and `lose` after S3 has acted. `hang` never responds,
 * `stall` stops after the first bytes of the response, `deny` is a missing permission, and a number is sent as the status.
 */
export type S3Fault = 'pass' | 'cut' | 'lose' | 'hang' | 'stall' | 'deny' | number;

/** Sits in front of a real gateway, and injects the fault that `decide` picks for each call. */
export class S3Proxy {
  decide: (call: IncomingMessage) => S3Fault = () => 'pass';

  private readonly server = createServer((call, response) => this.handle(call, response));

  private constructor(private readonly target: string) {}

  static async start(target: string): Promise<S3Proxy> {
    const proxy = new S3Proxy(target);

    await once(proxy.server.listen(0, '127.0.0.1'), 'listening');

    return proxy;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  async stop(): Promise<void> {
    this.server.close().closeAllConnections();
    await once(this.server, 'close');
  }

  private handle(call: IncomingMessage, response: ServerResponse): void {
    const fault = this.decide(call);

    if (typeof fault === 'number') {
      response.writeHead(fault, { 'content-type': 'text/html' }).end('<html><p>Not S3</p></html>');
    } else if (fault === 'deny') {
      response
        .writeHead(403, { 'content-type': 'application/xml' })
        .end('<Error><Code>AccessDenied</Code></Error>');
    } else if (fault === 'cut') {
      response.destroy();
    } else if (fault !== 'hang') {
      this.forward(call, response, fault);
    }
  }

  private forward(call: IncomingMessage, response: ServerResponse, fault: S3Fault): void {
    const { method, headers, url: path } = call;

    const upstream = request(this.target, { method, headers, path, agent: false }, (real) => {
      response.writeHead(real.statusCode ?? 502, real.headers);

      if (fault === 'lose') {
        response.destroy();
      } else if (fault === 'stall') {
        real.once('data', (chunk: Buffer) => response.write(chunk.subarray(0, 1)));
      } else {
        real.pipe(response);
      }
    });

    response.on('close', () => upstream.destroy());
    call.pipe(upstream.on('error', () => response.destroy()));
  }
}
