import { nanoid } from '@reduxjs/toolkit';
import { buffers, eventChannel, type EventChannel } from 'redux-saga';
import { call, race, take, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, sleep } from '@client/api/services';
import type { LiveEvent } from '@contract/notifications/live';

import { streamSaga, type Hear } from './streamSaga';

/*
 * One tab leads: it holds the stream and passes each event on. A tab that hears no leader claims the
 * lead, and gives way if an older claim answers. Web Locks would not do: plain http lacks them, and
 * a frozen tab keeps its lock.
 */

const QUIET_MS = 2000;
const OBJECTION_MS = 500;

interface Claim {
  type: 'live/claimed';
  userId: string;
  id: string;
  since: number;
  /** How many events the leader has passed on, by which a follower knows that it missed one. */
  count: number;
  event?: LiveEvent;
}

export function* shareStream(userId: string, hear: Hear): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  const claims = eventChannel<Claim>(
    (emit) => tabs.onMessage((message) => isClaimFor(userId, message) && emit(message)),
    buffers.expanding(),
  );

  let known: Claim | undefined;

  function follow(claim: Claim): void {
    // A claim that has passed nothing on has no stream yet, and will say `connected` when it has.
    if (claim.count === 0) {
      return;
    }

    const countBefore = claim.count - (claim.event ? 1 : 0);

    if (known?.id !== claim.id || known.count !== countBefore) {
      hear({ type: 'connected' });
    } else if (claim.event) {
      hear(claim.event);
    }

    known = claim;
  }

  try {
    while (true) {
      let claim: Claim | undefined = yield* call(lead, userId, claims, hear);

      while (claim) {
        follow(claim);
        ({ claim } = yield* race({ claim: take(claims), quiet: call(sleep, QUIET_MS) }));
      }
    }
  } finally {
    claims.close();
  }
}

/** Claims the lead, and holds it until an older claim is heard. Returns that one. */
function* lead(
  userId: string,
  claims: EventChannel<Claim>,
  hear: Hear,
): SagaGenerator<Claim | undefined> {
  const tabs = yield* fromContext('tabs');
  const since = (yield* fromContext('clock')).now();
  let own: Claim = { type: 'live/claimed', userId, id: nanoid(), since, count: 0 };

  function* answerRivals(): SagaGenerator<Claim> {
    while (true) {
      tabs.post(own);

      // Repeated unasked too, so that two leaders that missed each other do not both go on.
      const { rival } = yield* race({ rival: take(claims), quiet: call(sleep, QUIET_MS / 2) });

      if (rival && isOlder(rival, own)) {
        return rival;
      }
    }
  }

  function* passEventsOn(): SagaGenerator<void> {
    yield* sleep(OBJECTION_MS);

    yield* call(streamSaga, (event: LiveEvent) => {
      own = { ...own, count: own.count + 1 };
      tabs.post({ ...own, event });
      hear(event);
    });
  }

  const { older } = yield* race({ older: call(answerRivals), stream: call(passEventsOn) });

  return older;
}

function isOlder(claim: Claim, other: Claim): boolean {
  return claim.since === other.since ? claim.id < other.id : claim.since < other.since;
}

function isClaimFor(userId: string, message: Partial<Claim>): message is Claim {
  return message.type === 'live/claimed' && message.userId === userId;
}
