import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';

import { headers } from '@contract/http/headers';

import type { TestResponse } from '../server/TestClient';

const OUTAGE_STATUSES = [502, 503, 504];
const PAUSE_MS = 150;
const TIMEOUT_MS = 90_000;

/** Retries a call only after an outage, as the console does. */
export class Retrier {
  succeeded = 0;
  retries = 0;

  /** Every attempt uses the same `Idempotency-Key`. */
  async send<Body>(
    what: string,
    send: (key: Record<string, string>) => Promise<TestResponse<Body>>,
    allowedStatus?: number,
  ): Promise<TestResponse<Body>> {
    const key = { [headers.idempotencyKey]: randomUUID() };
    const deadline = Date.now() + TIMEOUT_MS;

    while (Date.now() < deadline) {
      const response = await send(key).catch(() => undefined);

      if (!response || OUTAGE_STATUSES.includes(response.status)) {
        this.retries += 1;
        await setTimeout(PAUSE_MS);
      } else if (response.status < 300 || response.status === allowedStatus) {
        this.succeeded += 1;

        return response;
      } else {
        throw new Error(
          `${what} failed with status ${response.status}: ${response.bytes.toString()}`,
        );
      }
    }

    throw new Error(`${what} got no response in ${TIMEOUT_MS} ms.`);
  }
}
