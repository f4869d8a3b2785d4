import { nanoid } from '@reduxjs/toolkit';
import { buffers, eventChannel, type EventChannel } from 'redux-saga';
import { call, race, take, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, sleep } from '@client/api/services';
import type { LiveEvent } from '@contract/http/liveEvents';

import { streamSaga, type LiveEventListener } from './streamSaga';

/*
 * Leader election: one tab holds the stream and broadcasts each event. A tab that receives nothing
 * from a leader claims the lead, and yields to any older claim. Web Locks are unsuitable: they are
 * missing on plain http, and a frozen tab keeps its lock.
 */

const LEADER_TIMEOUT_MS = 2000;
const ELECTION_MS = 500;

interface Claim {
  type: 'live/claimed';
  userId: string;
  id: string;
  since: number;
  /** The number of events that the leader has broadcast, so that a follower can detect a gap. */
  count: number;
  event?: LiveEvent;
}

export function* shareStream(userId: string, onEvent: LiveEventListener): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  const claims = eventChannel<Claim>(
    (emit) => tabs.onMessage((message) => isClaimFor(userId, message) && emit(message)),
    buffers.expanding(),
  );

  let known: Claim | undefined;

  function follow(claim: Claim): void {
    // A leader that has broadcast nothing has no stream yet. It sends `connected` once it has one.
    if (claim.count === 0) {
      return;
    }

    const countBefore = claim.count - (claim.event ? 1 : 0);

    if (known?.id !== claim.id || known.count !== countBefore) {
      onEvent({ type: 'connected' });
    } else if (claim.event) {
      onEvent(claim.event);
    }

    known = claim;
  }

  try {
    while (true) {
      let claim: Claim | undefined = yield* call(lead, userId, claims, onEvent);

      while (claim) {
        follow(claim);
        ({ claim } = yield* race({ claim: take(claims), timeout: call(sleep, LEADER_TIMEOUT_MS) }));
      }
    }
  } finally {
    claims.close();
  }
}

/** Claims the lead, and holds it until an older claim is received. Returns that claim. */
function* lead(
  userId: string,
  claims: EventChannel<Claim>,
  onEvent: LiveEventListener,
): SagaGenerator<Claim | undefined> {
  const tabs = yield* fromContext('tabs');
  const since = (yield* fromContext('clock')).now();
  let own: Claim = { type: 'live/claimed', userId, id: nanoid(), since, count: 0 };

  function* announceUntilOutranked(): SagaGenerator<Claim> {
    while (true) {
      tabs.post(own);

      // Also repeated on a timer, so that two leaders that missed each other's claims do not both
      // stay.
      const { other } = yield* race({
        other: take(claims),
        timeout: call(sleep, LEADER_TIMEOUT_MS / 2),
      });

      if (other && isOlder(other, own)) {
        return other;
      }
    }
  }

  function* broadcastEvents(): SagaGenerator<void> {
    yield* sleep(ELECTION_MS);

    yield* call(streamSaga, (event: LiveEvent) => {
      own = { ...own, count: own.count + 1 };
      tabs.post({ ...own, event });
      onEvent(event);
    });
  }

  const { older } = yield* race({
    older: call(announceUntilOutranked),
    stream: call(broadcastEvents),
  });

  return older;
}

function isOlder(claim: Claim, other: Claim): boolean {
  return claim.since === other.since ? claim.id < other.id : claim.since < other.since;
}

function isClaimFor(userId: string, message: Partial<Claim>): message is Claim {
  return message.type === 'live/claimed' && message.userId === userId;
}
