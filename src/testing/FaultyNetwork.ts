import { matchPath } from 'react-router-dom';

import type { Clock } from '@client/api/services';

import { transmit, type Transmission } from './transmit';
import type { CallPattern, HeldCall, Network } from './types';
import type { Waits } from './Waits';

interface Fault {
  name: string;
  matches: (call: Transmission) => boolean;
  inject: (call: Transmission) => Promise<Response>;
}

export type Send = (
  path: string,
  init?: RequestInit & Pick<Transmission, 'onSent'>,
) => Promise<Response>;

/** The network between one browser and the server, including that browser's cookies. */
export class FaultyNetwork implements Network {
  readonly calls: string[] = [];
  readonly unusedFaults = new Set<Fault>();
  private readonly cookies = new Map<string, string>();
  private connection = new AbortController();

  constructor(
    private readonly origin: string,
    private readonly clock: Clock,
    private readonly waits: Waits,
    private readonly onOnline: () => void,
  ) {}

  get isOnline(): boolean {
    return !this.connection.signal.aborted;
  }

  send: Send = async (path, init = {}) => {
    const { method = 'GET', onSent } = init;
    const url = new URL(path, this.origin);
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const headers = { ...(init.headers as Record<string, string>), cookie };
    const signal = AbortSignal.any([this.connection.signal, ...(init.signal ? [init.signal] : [])]);

    this.calls.push(`${method} ${url.pathname}`);

    const body = Buffer.from(await new Response(init.body).arrayBuffer());
    const call: Transmission = { method, url, headers, body, signal, onSent };

    signal.throwIfAborted();

    const response = await (this.takeFault(call)?.inject ?? transmit)(call);

    signal.throwIfAborted();
    this.keepCookies(response.headers);

    return response;
  };

  fail(pattern: CallPattern, { status = 503, times = 1 } = {}): void {
    for (let time = 0; time < times; time++) {
      this.addFault('fail', pattern, async () => new Response(null, { status }));
    }
  }

  loseResponse(pattern: CallPattern): void {
    this.addFault('loseResponse', pattern, async (call) => {
      await (await transmit(call)).body?.cancel();

      throw new Error('The response was lost.');
    });
  }

  delay(pattern: CallPattern, milliseconds: number): void {
    this.addFault('delay', pattern, async (call) => {
      await new Promise<void>((resolve) => this.clock.setTimer(resolve, milliseconds));

      return transmit(call);
    });
  }

  hold(pattern: CallPattern): HeldCall {
    const { pause, ...held } = this.createHold(pattern);

    this.addFault('hold', pattern, (call) => pause().then(() => transmit(call)));

    return held;
  }

  holdResponse(pattern: CallPattern): HeldCall {
    const { pause, ...held } = this.createHold(pattern);

    this.addFault('holdResponse', pattern, async (call) => {
      const response = await transmit(call);

      await pause();

      return response;
    });

    return held;
  }

  loseAnswer = this.loseResponse;
  holdAnswer = this.holdResponse;

  cutUpload(atByte: number): void {
    const placeIn = (call: Transmission): number =>
      atByte - Number(call.headers['upload-offset'] ?? 0);

    this.unusedFaults.add({
      name: `cutUpload(${atByte})`,
      matches: (call) =>
        call.url.pathname.startsWith('/api/uploads') &&
        placeIn(call) >= 0 &&
        placeIn(call) < call.body.length,
      inject: (call) => transmit({ ...call, cutAfter: placeIn(call) }),
    });
  }

  goOffline(): void {
    this.connection.abort();
  }

  goOnline(): void {
    if (!this.isOnline) {
      this.connection = new AbortController();
      this.onOnline();
    }
  }

  private addFault(kind: string, pattern: CallPattern, inject: Fault['inject']): void {
    const [method, path] = pattern.split(' ');

    if (!path?.startsWith('/')) {
      throw new Error(`"${pattern}" is not a method and a path, such as "POST /api/requests".`);
    }

    this.unusedFaults.add({
      name: `${kind}('${pattern}')`,
      matches: (call) =>
        call.method === method && matchPath(call.url.pathname, { path, exact: true }) !== null,
      inject,
    });
  }

  private takeFault(call: Transmission): Fault | undefined {
    const fault = [...this.unusedFaults].find(({ matches }) => matches(call));

    if (fault) {
      this.unusedFaults.delete(fault);
    }

    return fault;
  }

  private createHold(pattern: CallPattern): HeldCall & { pause: () => Promise<void> } {
    let isReached: true | undefined;
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));

    return {
      pause: () => {
        isReached = true;
        this.waits.check();

        return released;
      },
      reached: async () => void (await this.waits.until(pattern, () => isReached)),
      release: () => release(),
    };
  }

  private keepCookies(headers: Headers): void {
    for (const line of headers.getSetCookie()) {
      const [, name = '', value] = /^([^=]+)=([^;]*)/.exec(line) ?? [];

      if (value) {
        this.cookies.set(name, value);
      } else {
        this.cookies.delete(name);
      }
    }
  }
}
