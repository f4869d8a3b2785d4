import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';

import { headers } from '@contract/http/headers';

import type { TestResponse } from '../server/TestClient';

const OUTAGE_STATUSES = [502, 503, 504];
const PAUSE_MS = 150;
const PATIENCE_MS = 90_000;

/** Calls as the console does: again after an outage, and after nothing else. */
export class Retrier {
  /** Calls that got an answer. */
  answered = 0;
  /** Tries that met an outage. */
  missed = 0;

  /** Every try is given the same `Idempotency-Key`. */
  async send<Body>(
    what: string,
    send: (key: Record<string, string>) => Promise<TestResponse<Body>>,
    alsoFine?: number,
  ): Promise<TestResponse<Body>> {
    const key = { [headers.idempotencyKey]: randomUUID() };
    const deadline = Date.now() + PATIENCE_MS;

    while (Date.now() < deadline) {
      const answer = await send(key).catch(() => undefined);

      if (!answer || OUTAGE_STATUSES.includes(answer.status)) {
        this.missed += 1;
        await setTimeout(PAUSE_MS);
      } else if (answer.status < 300 || answer.status === alsoFine) {
        this.answered += 1;

        return answer;
      } else {
        throw new Error(`${what} was answered with ${answer.status}: ${answer.bytes.toString()}`);
      }
    }

    throw new Error(`${what} got no answer in ${PATIENCE_MS} ms.`);
  }
}
