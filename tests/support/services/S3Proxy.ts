import { once } from 'node:events';
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/**
 * `cut` hangs up before S3 hears of the call, and `lose` after S3 has acted. `hang` never answers,
 * `stall` stops after the first bytes of the answer, and a number is answered as the status.
 */
export type Fate = 'pass' | 'cut' | 'lose' | 'hang' | 'stall' | number;

/** Stands before a real gateway, and decides the fate of each call. */
export class S3Proxy {
  decide: (call: IncomingMessage) => Fate = () => 'pass';

  private readonly server = createServer((call, answer) => this.handle(call, answer));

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

  private handle(call: IncomingMessage, answer: ServerResponse): void {
    const fate = this.decide(call);

    if (typeof fate === 'number') {
      answer.writeHead(fate, { 'content-type': 'text/html' }).end('<html><p>Not S3</p></html>');
    } else if (fate === 'cut') {
      answer.destroy();
    } else if (fate !== 'hang') {
      this.forward(call, answer, fate);
    }
  }

  private forward(call: IncomingMessage, answer: ServerResponse, fate: Fate): void {
    const { method, headers, url: path } = call;

    const onward = request(this.target, { method, headers, path, agent: false }, (real) => {
      answer.writeHead(real.statusCode ?? 502, real.headers);

      if (fate === 'lose') {
        answer.destroy();
      } else if (fate === 'stall') {
        real.once('data', (chunk: Buffer) => answer.write(chunk.subarray(0, 1)));
      } else {
        real.pipe(answer);
      }
    });

    answer.on('close', () => onward.destroy());
    call.pipe(onward.on('error', () => answer.destroy()));
  }
}
