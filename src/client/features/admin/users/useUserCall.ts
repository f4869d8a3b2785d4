import { useState } from 'react';
import { useDispatch } from 'react-redux';
import type * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import { useSecretCall } from '@client/api/useSecretCall';
import type { ApiError } from '@contract/http/apiError';
import type { Invitee } from '@contract/users/userInputs';
import {
  changedUserSchema,
  userResponseSchema,
  userLinkSchema,
  type Impact,
  type UserLink,
} from '@contract/users/users';

import { pathOf } from './api';

/** The actions on a user that need no form. */
const actions = {
  reinvite: { method: 'POST', route: 'invitation', schema: userLinkSchema },
  resetLink: { method: 'POST', route: 'reset-link', schema: userLinkSchema },
  resetSecondFactor: { method: 'DELETE', route: 'second-factor', schema: userResponseSchema },
  endSessions: { method: 'DELETE', route: 'sessions', schema: userResponseSchema },
  deactivate: { method: 'POST', route: 'deactivation', schema: changedUserSchema },
  reactivate: { method: 'DELETE', route: 'deactivation', schema: userResponseSchema },
} as const;

export type UserAction = keyof typeof actions;

type Outcome = z.infer<typeof userResponseSchema> & Partial<UserLink & Impact>;

interface UserCall {
  invite: (invitee: Invitee) => Promise<Outcome | undefined>;
  act: (id: string, action: UserAction) => Promise<Outcome | undefined>;
  data: Outcome | undefined;
  isBusy: boolean;
  error?: ApiError;
}

/** These calls can return a link that grants access to an account, so they bypass the store. */
export function useUserCall(): UserCall {
  const dispatch = useDispatch();
  const { send, ...state } = useSecretCall();
  const [data, setData] = useState<Outcome>();

  async function perform(call: Call<Outcome>): Promise<Outcome | undefined> {
    const result = await send(call);

    setData(result.data);
    dispatch(serverApi.util.invalidateTags(['Users']));

    return result.data;
  }

  return {
    ...state,
    data,
    invite: (body) => perform({ method: 'POST', path: '/api/users', body, schema: userLinkSchema }),
    act(id, action) {
      const { route, ...call } = actions[action];

      return perform({ ...call, path: `${pathOf(id)}/${route}` });
    },
  };
}
