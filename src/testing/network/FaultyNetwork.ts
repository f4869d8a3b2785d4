import { once } from 'node:events';

import { matchPath } from 'react-router-dom';

import { headers as headerNames } from '@contract/http/headers';

import type { TimeSkipper } from '../time/TimeSkipper';
import { toVerbs } from '../time/toVerbs';
import type { Waits } from '../time/Waits';
import { keepCookies, loseResponse } from './transmit';
import { transmit, type Transmission } from './transmit';

/** A method and a path with no query, such as `POST /api/requests/:id/decisions`. */
export type CallPattern = `${'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

export interface HeldCall {
  /** Resolves once the call is being held. */
  reached(): Promise<void>;
  release(): void;
}

interface Fault {
  name: string;
  matches: (call: Transmission) => boolean;
  inject: Inject;
}

export type Inject = (call: Transmission) => Promise<Response>;

/** Sees each call that no fault of the flow's own has met, and sends it. */
export type Interceptor = (call: Transmission, network: FaultyNetwork) => Promise<Response>;

export interface Exchange {
  call: string;
  outcome: number | 'pending' | 'no response';
  isBackground: boolean;
}

export type Send = (
  path: string,
  init?: RequestInit & Pick<Transmission, 'onSent'>,
) => Promise<Response>;

/** A fault applies to the next call that matches, once. */
export interface Network extends Omit<
  FaultyNetwork,
  'peek' | 'exchanges' | 'unusedFaults' | 'isOnline' | 'send'
> {}

/** The network between one browser and the server, including that browser's cookies. */
export class FaultyNetwork {
  readonly exchanges: Exchange[] = [];
  readonly unusedFaults = new Set<Fault>();
  private readonly cookies = new Map<string, string>();
  private connection = new AbortController();

  constructor(
    private readonly origin: string,
    private readonly time: TimeSkipper,
    private readonly waits: Waits,
    private readonly onOnline: () => void,
    private readonly intercept: Interceptor = transmit,
  ) {}

  /** The method and path of every call that was tried. */
  get calls(): readonly string[] {
    return this.exchanges.map(({ call }) => call);
  }

  get isOnline(): boolean {
    return !this.connection.signal.aborted;
  }

  send: Send = async (path, init = {}) => {
    const { method = 'GET', onSent } = init;
    const url = new URL(path, this.origin);
    const headers = { ...(init.headers as Record<string, string>), cookie: this.cookie };
    const signal = AbortSignal.any([this.connection.signal, ...(init.signal ? [init.signal] : [])]);

    const exchange: Exchange = {
      call: `${method} ${url.pathname}`,
      outcome: 'pending',
      isBackground: headerNames.background in headers || url.pathname === '/api/events',
    };

    const deliver = async (): Promise<Response> => {
      const body = Buffer.from(await new Response(init.body).arrayBuffer());
      const call: Transmission = { method, url, headers, body, signal, onSent };

      signal.throwIfAborted();

      return this.takeFault(call)?.inject(call) ?? this.intercept(call, this);
    };

    this.exchanges.push(exchange);

    try {
      const response = await this.time.during(deliver());

      signal.throwIfAborted();
      keepCookies(this.cookies, response.headers);
      exchange.outcome = response.status;

      return response;
    } catch (error) {
      exchange.outcome = 'no response';

      throw error;
    }
  };

  /** A background read that meets no fault and is not listed. Undefined if it fails. */
  peek(path: string): Promise<unknown> {
    const headers = { cookie: this.cookie, connection: 'close', [headerNames.background]: '1' };
    const reading = fetch(new URL(path, this.origin), { headers }).then((each) => each.json());

    return this.time.during(reading.catch(() => undefined));
  }

  private get cookie(): string {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  /** Responds instead of the server, as a proxy would. The default is one 503. */
  fail(pattern: CallPattern, { status = 503, times = 1 } = {}): void {
    for (let time = 0; time < times; time++) {
      this.addFault('fail', pattern, async () => new Response(null, { status }));
    }
  }

  /** The server handles the call, but its response never arrives. */
  loseResponse(pattern: CallPattern): void {
    this.addFault('loseResponse', pattern, loseResponse);
  }

  delay(pattern: CallPattern, milliseconds: number): void {
    this.addFault('delay', pattern, (call) =>
      this.time.pause(milliseconds).then(() => transmit(call)),
    );
  }

  /** The server handles the call at once, and its response arrives late. */
  delayResponse(pattern: CallPattern, milliseconds: number): void {
    this.addFault('delayResponse', pattern, (call) =>
      transmit(call).finally(() => this.time.pause(milliseconds)),
    );
  }

  /** Holds a call before it reaches the server, so that later ones overtake it. */
  hold(pattern: CallPattern): HeldCall {
    const { pause, ...held } = this.createHold(pattern);

    this.addFault('hold', pattern, (call) => pause(call).then(() => transmit(call)));

    return held;
  }

  /** Lets the server handle a call, and holds its response. */
  holdResponse(pattern: CallPattern): HeldCall {
    const { pause, ...held } = this.createHold(pattern);

    this.addFault('holdResponse', pattern, async (call) => {
      const response = await transmit(call);

      await pause(call);

      return response;
    });

    return held;
  }

  /** @deprecated Use `loseResponse`. */
  loseAnswer = this.loseResponse;

  /** @deprecated Use `holdResponse`. */
  holdAnswer = this.holdResponse;

  /** Drops the connection of the next upload that reaches this byte of its file. */
  cutUpload(atByte: number): void {
    const offsetIn = (call: Transmission): number =>
      atByte - Number(call.headers['upload-offset'] ?? 0);

    this.unusedFaults.add({
      name: `cutUpload(${atByte})`,
      matches: (call) =>
        call.url.pathname.startsWith('/api/uploads') &&
        offsetIn(call) >= 0 &&
        offsetIn(call) < call.body.length,
      inject: (call) => transmit({ ...call, cutAfter: offsetIn(call) }),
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

  private addFault(kind: string, pattern: CallPattern, inject: Inject): void {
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

  private createHold(
    pattern: CallPattern,
  ): HeldCall & { pause: (call: Transmission) => Promise<unknown> } {
    let isReached: true | undefined;
    let release: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));

    return {
      pause: ({ signal }) => {
        isReached = true;
        this.waits.check();

        // An aborted call is no longer in flight.
        return signal.aborted ? Promise.resolve() : Promise.race([released, once(signal, 'abort')]);
      },
      ...toVerbs(
        { reached: async () => void (await this.waits.until(pattern, () => isReached)) },
        this.time,
      ),
      release: () => release(),
    };
  }
}
