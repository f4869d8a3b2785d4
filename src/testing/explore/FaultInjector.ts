import { headers as headerNames } from '@contract/http/headers';
import { expireSessions } from '@server/modules/auth';
import type { Context } from '@server/platform/context';
import { digest } from '@server/platform/crypto/tokens';

import type { FaultyNetwork, Inject, Interceptor } from '../network/FaultyNetwork';
import { type Transmission, transmit } from '../network/transmit';
import type { RunningScenario } from '../scenario/RunningScenario';

export type FaultKind =
  'loseResponse' | 'fail' | 'expire' | 'restart' | 'cutUpload' | 'delay' | 'delayResponse';

export interface PlannedFault {
  kind: FaultKind;
  /** Ids in the path are written as `:id`. */
  call: string;
  /** Counted from 1, in the order in which the flow opens its browsers. */
  browser: number;
  /** Which of that browser's calls of this name, counted from 1. */
  nth: number;
}

export interface SeenCall extends Omit<PlannedFault, 'kind'> {
  /** The faults that make sense for it. */
  kinds: FaultKind[];
}

/** Long enough for the calls beside it to overtake it. The clock skips it. */
const DELAY_MS = 200;

/** A page load is not retried by anything, and the live stream never ends. */
const LEFT_ALONE = ['GET /', 'GET /api/events'];

/** Records the calls of one run, and injects the planned faults into them. */
export class FaultInjector {
  readonly seen: SeenCall[] = [];
  /** How many faults have been injected so far. */
  injected = 0;
  /** The browsers whose session a fault has ended. */
  readonly expired = new Set<FaultyNetwork>();
  private readonly inFlight = new Set<SeenCall>();
  private restart: Promise<void> | undefined;

  constructor(
    private readonly plan: PlannedFault[],
    private readonly scenario: () => RunningScenario,
    private readonly send: Inject,
  ) {}

  intercept: Interceptor = async (transmission, network) => {
    const call = `${transmission.method} ${transmission.url.pathname.replace(/[\w-]{21,}/g, ':id')}`;

    if (LEFT_ALONE.includes(call)) {
      return this.pastRestarts(transmission);
    }

    const browser = this.scenario().browsers.findIndex((each) => each.network === network) + 1;
    const nth =
      this.seen.filter((each) => each.call === call && each.browser === browser).length + 1;
    const seen: SeenCall = { call, browser, nth, kinds: kindsFor(transmission) };
    const fault = this.plan.find(
      (each) => each.call === call && each.browser === browser && each.nth === nth,
    );

    this.seen.push(seen);
    this.inFlight.add(seen);

    for (const racing of this.inFlight.size > 1 ? this.inFlight : []) {
      racing.kinds = [...new Set<FaultKind>([...racing.kinds, 'delay', 'delayResponse'])];
    }

    try {
      const response = await (fault
        ? this.inject(fault.kind, transmission, network)
        : this.send(transmission));

      if (response.status === 401) {
        seen.kinds = seen.kinds.filter((kind) => kind !== 'expire');
      }

      return response;
    } finally {
      this.inFlight.delete(seen);
    }
  };

  /** A restart at a background call must not cut the flow's page load. */
  private async pastRestarts(call: Transmission): Promise<Response> {
    const { restart } = this;

    await restart;

    return transmit(call).catch((error: unknown) =>
      restart === this.restart ? Promise.reject(error) : this.pastRestarts(call),
    );
  }

  private async inject(
    kind: FaultKind,
    call: Transmission,
    network: FaultyNetwork,
  ): Promise<Response> {
    const { server, world } = this.scenario();

    this.injected += 1;

    switch (kind) {
      case 'fail':
        return new Response(null, { status: 503 });
      case 'cutUpload':
        return transmit({ ...call, cutAfter: Math.floor(call.body.length / 2) });
      case 'delay':
        return world.time.pause(DELAY_MS).then(() => this.send(call));
      case 'delayResponse':
        return this.send(call).finally(() => world.time.pause(DELAY_MS));
      case 'expire':
        await this.expire(call, network);

        return this.send(call);
      case 'loseResponse':
      case 'restart':
        await this.send(call);
        await (kind === 'restart' && (this.restart = server?.restart()));

        throw new Error('The response was lost.');
    }
  }

  /** Ends this browser's session alone, and tells nobody. */
  private async expire({ headers }: Transmission, network: FaultyNetwork): Promise<void> {
    const { db, now } = await contextOf(this.scenario());

    if (await expireSessions(db, now(), tokenHashesOf(headers))) {
      this.expired.add(network);
    }
  }
}

function kindsFor({ url, body, headers }: Transmission): FaultKind[] {
  return [
    'loseResponse',
    'fail',
    ...(headerNames.expectedUser in headers ? (['expire'] as const) : []),
    'restart',
    ...(url.pathname.startsWith('/api/uploads') && body.length > 1 ? (['cutUpload'] as const) : []),
  ];
}

export function tokenHashesOf({ cookie = '' }: Transmission['headers']): string[] {
  return cookie.split('; ').map((each) => digest(each.replace(/^[^=]*=/, '')));
}

export function contextOf({ server }: RunningScenario): Promise<Context> {
  if (!server) {
    throw new Error("explore needs the scenario's own server.");
  }

  return server.context();
}
