import { createAction } from '@reduxjs/toolkit';

import * as callActions from '@client/api/callActions';
import {
  confirmationAsked,
  confirmationDismissed,
  confirmationGiven,
  enrolmentRequired,
  sessionExpired,
} from '@client/api/gate';
import { locationChanged } from '@client/api/router';
import { sagaCrashed } from '@client/api/supervisor';

import { features } from '../features';

/** The actions of `client/api`, which belong to no feature. */
export const apiActions = [
  ...Object.values(callActions),
  sessionExpired,
  enrolmentRequired,
  confirmationAsked,
  confirmationGiven,
  confirmationDismissed,
  sagaCrashed,
  locationChanged,
];

/** Every action creator, by type. */
export const actionCreators = Object.fromEntries(
  [
    ...apiActions,
    ...features.flatMap(({ slices = [], actions = [], writeEvents = [] }) => [
      ...slices.flatMap((slice) => Object.values(slice.actions ?? {}) as { type: string }[]),
      ...actions,
      ...writeEvents.map((type) => createAction(type)),
    ]),
  ].map((creator) => [creator.type, creator]),
);
