import { call, put, race, select, take, type SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import type { PageUrl } from '@client/api/pages';
import { replace } from '@client/api/router';
import { fromContext, sleep } from '@client/api/services';
import {
  guestPageSkipped,
  isSignIn,
  secondFactorAbandoned,
  secondFactorAsked,
  selectUserId,
  sessionExpired,
  signedInElsewhere,
  signInFailed,
  signInRequired,
  selectSite,
} from '@client/features/session';
import type { OfferedProvider } from '@contract/bootstrap';
import type { ApiError } from '@contract/http/apiError';

import { connectors } from './connectors';
import { FLOW_KEY, flowSchema, type ProviderFlow, connectEnded } from './slice';

const NO_FLOW: ApiError = { code: 'provider_flow_invalid' };

export function* connectSaga({ params }: PageUrl): SagaGenerator<void> {
  // The provider's response is single-use, and in development StrictMode starts, cancels and
  // restarts the saga.
  yield* sleep(0);

  const storage = yield* fromContext('tabStorage');
  const savedFlow = flowSchema.safeParse(storage.read(FLOW_KEY)).data;
  const flow: ProviderFlow = savedFlow ?? { kind: 'signIn' };
  const query = (yield* fromContext('page')).linkToken();
  const provider = (yield* select(selectSite)).providers.find(
    (each) => each.id === params.provider,
  );
  const finish = flow.kind === 'link' ? link : signIn;

  // Prevents login CSRF: a crafted link could otherwise sign the visitor in as its author.
  const wasStartedHere =
    provider && (savedFlow !== undefined || connectors[provider.kind].checksState);
  const error = wasStartedHere ? yield* call(finish, provider, query) : NO_FLOW;

  storage.remove(FLOW_KEY);

  if (!error) {
    yield* call(finishFlow, flow);
  } else if (flow.kind !== 'popup' && (yield* select(selectUserId)) === null) {
    yield* put(signInFailed(error));
    yield* put(flow.kind === 'detour' ? signInRequired({ url: flow.url }) : replace('/login'));
  }

  yield* put(connectEnded({ flow: flow.kind, error }));
}

function* link({ id }: OfferedProvider, query: string): SagaGenerator<ApiError | undefined> {
  const path = `/api/account/identities/${id}`;
  const body = { query };

  return (yield* callWithoutGate({ method: 'POST', path, body, schema: z.undefined() })).error;
}

function* signIn(
  { id, kind }: OfferedProvider,
  query: string,
): SagaGenerator<ApiError | undefined> {
  const tabs = yield* fromContext('tabs');
  const { data: session, error } = yield* connectors[kind].finish(id, query);

  if (error) {
    return error.code === 'second_factor_required' ? yield* call(askForCode) : error;
  }

  yield* call(tabs.post, signedInElsewhere(session));
  yield* put(signedInElsewhere(session));

  return undefined;
}

function* askForCode(): SagaGenerator<ApiError | undefined> {
  // A user who is still signed in enters the code in the modal.
  if ((yield* select(selectUserId)) !== null) {
    yield* put(sessionExpired());
  }

  yield* put(secondFactorAsked());

  const { passed } = yield* race({
    passed: take(isSignIn),
    abandoned: take([secondFactorAbandoned.match, isTimeOut]),
  });

  return passed ? undefined : { code: 'sign_in_timed_out' };
}

function isTimeOut(action: { type: string }): boolean {
  return signInFailed.match(action) && action.payload.code === 'sign_in_timed_out';
}

function* finishFlow(flow: ProviderFlow): SagaGenerator<void> {
  switch (flow.kind) {
    case 'signIn':
      yield* put(guestPageSkipped());
      break;
    case 'popup':
      yield* call((yield* fromContext('page')).close);
      break;
    case 'link':
      yield* put(replace('/account'));
      break;
    case 'detour':
      yield* put(replace((yield* select(selectUserId)) === flow.userId ? flow.url : '/'));
  }
}
