import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** Stands before a server on loopback, and delays or swallows what passes. */
export class TcpProxy implements AsyncDisposable {
  /** Added to each round trip. */
  delayMs = 0;
  private readonly sockets = new Set<Socket>();
  private readonly swallowing = new WeakSet<Socket>();
  private readonly server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: Number(this.target.port), noDelay: true });

    this.pass(client, upstream, () => 0);
    this.pass(upstream, client, () => this.delayMs);
  });

  private constructor(private readonly target: URL) {}

  static async start(targetUrl: string): Promise<TcpProxy> {
    const proxy = new TcpProxy(new URL(targetUrl));

    await once(proxy.server.listen(0, '127.0.0.1'), 'listening');

    return proxy;
  }

  get url(): string {
    return Object.assign(new URL(this.target), {
      port: (this.server.address() as AddressInfo).port,
    }).href;
  }

  /** The open connections go silent, as after a firewall has forgotten them. New ones work. */
  swallowOpenConnections(): void {
    this.sockets.forEach((socket) => this.swallowing.add(socket));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.sockets.forEach((socket) => socket.destroy());
    await once(this.server.close(), 'close');
  }

  private pass(from: Socket, to: Socket, delayMs: () => number): void {
    const later = (act: () => unknown): unknown =>
      delayMs() > 0 ? setTimeout(act, delayMs()) : act();

    this.sockets.add(from);
    from.on('data', (bytes) => this.swallowing.has(from) || later(() => to.write(bytes)));
    from.on('error', () => undefined);
    from.on('close', () => later(() => this.sockets.delete(from) && to.destroy()));
  }
}
