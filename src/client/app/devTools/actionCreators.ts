import { createAction } from '@reduxjs/toolkit';

import {
  callDropped,
  callEnded,
  callFailed,
  callHeld,
  callResent,
  callRetried,
  callStarted,
} from '@client/api/callActions';
import {
  confirmationAsked,
  confirmationDismissed,
  confirmationGiven,
  enrolmentRequired,
  sessionExpired,
} from '@client/api/gate';
import { locationChanged } from '@client/api/router';
import { sagaCrashed } from '@client/api/supervisor';
import { writeEvents } from '@client/api/writeEvents';
import { chunkMissing } from '@client/features/loading';
import {
  accountChanged,
  guestPageSkipped,
  setupSubmitted,
  signInRequired,
  signInSubmitted,
} from '@client/features/session';

import { features } from '../features';

/** The slices' action creators, and those that belong to no slice, by type. */
export const actionCreators = Object.fromEntries(
  [
    ...features
      .flatMap(({ slices = [] }) => slices)
      .flatMap(({ actions = {} }) => Object.values(actions) as { type: string }[]),
    callStarted,
    callEnded,
    callHeld,
    callResent,
    callRetried,
    callDropped,
    callFailed,
    sessionExpired,
    enrolmentRequired,
    confirmationAsked,
    confirmationGiven,
    confirmationDismissed,
    sagaCrashed,
    locationChanged,
    chunkMissing,
    accountChanged,
    guestPageSkipped,
    signInRequired,
    signInSubmitted,
    setupSubmitted,
    ...writeEvents.map((type) => createAction(type)),
  ].map((creator) => [creator.type, creator]),
);
