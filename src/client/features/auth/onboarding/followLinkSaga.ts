import { call, put, select, take, type SagaGenerator } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import {
  type CheckedLink,
  type LinkKind,
  selectUserId,
  setupSubmitted,
  signInSubmitted,
  withAccounts,
  setupCompleted,
} from '@client/features/session';
import type { ApiError } from '@contract/http/apiError';

import { goToSignIn } from './carryTarget';
import {
  checkRetried,
  passwordSubmitted,
  signInChosen,
  formFailed,
  formSent,
  linkAccepted,
  linkRefused,
  pageLeft,
  passwordSet,
} from './slice';

type Submission = ReturnType<typeof passwordSubmitted>;

interface FollowedLink {
  kind: LinkKind;
  token: string;
  holder: CheckedLink;
  /** An earlier submit got no response. */
  mayHaveArrived: boolean;
}

export function followLinkSaga(kind: LinkKind): () => SagaGenerator<void> {
  return () => followLink(kind);
}

/** Only this saga holds the token, until the user leaves the page. */
function* followLink(kind: LinkKind): SagaGenerator<void> {
  const token = (yield* fromContext('page')).linkToken();

  try {
    const holder = yield* call(checkUntilAccepted, kind, token);

    let mayHaveArrived = false;

    while (true) {
      const submission = yield* take(passwordSubmitted);
      const error: ApiError | undefined = yield* call(
        submit,
        { kind, token, holder, mayHaveArrived },
        submission,
      );

      mayHaveArrived ||= error?.code === 'unreachable';
    }
  } finally {
    yield* put(pageLeft());
  }
}

function* checkUntilAccepted(kind: LinkKind, token: string): SagaGenerator<CheckedLink> {
  while (true) {
    const { data: holder, error } = yield* withAccounts(({ checkLink }) => checkLink(kind, token));

    if (!error) {
      yield* put(linkAccepted(holder));

      return holder;
    }

    yield* put(linkRefused(error));
    yield* take(checkRetried);
  }
}

function* submit(
  { kind, token, holder, mayHaveArrived }: FollowedLink,
  { payload, meta }: Submission,
): SagaGenerator<ApiError | undefined> {
  const { password } = meta.secrets;

  if (kind === 'setup' && !holder.isClaim) {
    yield* put(setupSubmitted({ name: '', email: '', ...payload, password, token }));

    return undefined;
  }

  yield* put(formSent());

  const completion = { ...payload, password, token };
  const { error } = yield* withAccounts(({ completeLink }) => completeLink(kind, completion));

  const isSignedOut = (yield* select(selectUserId)) === null;
  // The earlier submit may have used the link up. Signing in tells whether it set the password.
  const isInDoubt = error?.code === 'link_invalid' && mayHaveArrived && isSignedOut;

  if (error && !isInDoubt) {
    yield* put(error.code === 'link_invalid' ? linkRefused(error) : formFailed(error));

    return error;
  }

  if (!error) {
    yield* put(passwordSet());
  }

  const identifier = payload.identifier ?? holder.email ?? '';
  const signsInAutomatically = kind !== 'passwordReset' || holder.isClaim || isInDoubt;

  // A new user is signed in automatically, unless that would sign someone else out of this browser.
  if (signsInAutomatically && isSignedOut) {
    yield* put(signInSubmitted({ identifier, password }));
  } else {
    yield* take(signInChosen);
  }

  if (kind === 'setup') {
    yield* put(setupCompleted({ hasSampleData: payload.sampleData ?? false }));
  }

  yield* call(goToSignIn);

  return undefined;
}
