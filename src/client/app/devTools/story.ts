import { createAction, type Middleware, type UnknownAction } from '@reduxjs/toolkit';

import type { Clock, Unsubscribe } from '@client/api/services';
import { draftActions } from '@client/features/drafts';

/** Actions that keep the machinery going, and say nothing of what happened to the user. */
const PLUMBING = [
  'api/.*',
  'calls/(started|ended)',
  'loading/page(Requested|Settled|Opened|Closed)',
  'draftList/read',
  'providers/buttonsHidden',
  'signInForm/.*',
  'notice/noticeDismissed',
  'session/(accountChanged|activityReported)',
  'entry/(formSent|pageLeft)',
  'uploads/(started|requestSent|progressed|acknowledged|chunksResized|seenElsewhere)',
  'drafts/(edited|identified|prefilled|othersCounted|formOpened|formClosed|submitKeyChanged)',
  'drafts/(submitted|accepted|uploadsAdded|uploadFinished|uploadsRemoved|storageChanged)',
  'drafts/(changedOnServer|syncStatusChanged|synced)',
].map((types) => new RegExp(`^${types}$`));

const TYPING_PAUSE_MS = 2000;

/** Stands for a burst of `drafts/edited` in one field. Only DevTools gets it. */
const typed = createAction<ReturnType<typeof draftActions.edited>['payload']>('drafts/typed');

export function isStory({ type }: { type: string }): boolean {
  return !PLUMBING.some((pattern) => pattern.test(type));
}

/** Logs one `drafts/typed` when typing pauses or moves on. Must be the last middleware. */
export function summariseTyping(clock: Clock): Middleware {
  return () => (next) => {
    let burst: ReturnType<typeof typed> | undefined;
    let stopTimer: Unsubscribe | undefined;

    function endBurst(): void {
      const summary = burst;

      burst = undefined;
      stopTimer?.();

      if (summary) {
        next(summary);
      }
    }

    return (action) => {
      if (draftActions.edited.match(action)) {
        const { key, name } = action.payload;

        if (burst?.payload.key !== key || burst.payload.name !== name) {
          endBurst();
        }

        stopTimer?.();
        burst = typed(action.payload);
        stopTimer = clock.setTimer(endBurst, TYPING_PAUSE_MS);
      } else if (isStory(action as UnknownAction)) {
        endBurst();
      }

      return next(action);
    };
  };
}
