import type * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import type { Invitee } from '@contract/users/userInputs';
import {
  changedUserSchema,
  type Impact,
  type UserLink,
  userLinkSchema,
  userResponseSchema,
} from '@contract/users/users';

import { pathOf } from './api';

/** The actions on a user that need no form. */
const actions = {
  reinvite: {
    method: 'POST',
    route: 'invitation',
    schema: userLinkSchema,
    event: 'users/reinvited',
  },
  resetLink: {
    method: 'POST',
    route: 'reset-link',
    schema: userLinkSchema,
    event: 'users/resetLinkIssued',
  },
  resetSecondFactor: {
    method: 'DELETE',
    route: 'second-factor',
    schema: userResponseSchema,
    event: 'users/secondFactorReset',
  },
  endSessions: {
    method: 'DELETE',
    route: 'sessions',
    schema: userResponseSchema,
    event: 'users/signedOut',
  },
  deactivate: {
    method: 'POST',
    route: 'deactivation',
    schema: changedUserSchema,
    event: 'users/deactivated',
  },
  reactivate: {
    method: 'DELETE',
    route: 'deactivation',
    schema: userResponseSchema,
    event: 'users/reactivated',
  },
} as const;

export type UserAction = keyof typeof actions;

export type UserOutcome = z.infer<typeof userResponseSchema> & Partial<UserLink & Impact>;

export function inviteCall(body: Invitee): Call<UserOutcome> {
  return {
    method: 'POST',
    path: '/api/users',
    body,
    schema: userLinkSchema,
    event: 'users/invited',
  };
}

export function userActionCall(id: string, action: UserAction): Call<UserOutcome> {
  const { route, ...call } = actions[action];

  return { ...call, path: `${pathOf(id)}/${route}` };
}
