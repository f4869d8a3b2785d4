import { call, put, select, take, type SagaGenerator } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { selectUserId, setupSubmitted, signInSubmitted } from '@client/features/session';
import type { LinkHolder } from '@contract/links';

import { checkLink, completeLink, type LinkKind } from './accountSystem';
import { goToSignIn } from './carryTarget';
import { checkRetried, passwordSubmitted, signInChosen } from './events';
import { formFailed, formSent, linkAccepted, linkRefused, pageLeft, passwordSet } from './slice';

type Submission = ReturnType<typeof passwordSubmitted>;

export function* invitationSaga(): SagaGenerator<void> {
  yield* call(followLink, 'invitation' as const);
}

export function* confirmRegistrationSaga(): SagaGenerator<void> {
  yield* call(followLink, 'registration' as const);
}

export function* resetPasswordSaga(): SagaGenerator<void> {
  yield* call(followLink, 'passwordReset' as const);
}

export function* setupSaga(): SagaGenerator<void> {
  yield* call(followLink, 'setup' as const);
}

/** The token lives in this saga alone, until the page is left. */
function* followLink(kind: LinkKind): SagaGenerator<void> {
  const token = (yield* fromContext('page')).linkToken();

  try {
    const holder = yield* call(checkUntilAccepted, kind, token);

    while (true) {
      yield* call(submit, kind, token, holder, yield* take(passwordSubmitted));
    }
  } finally {
    yield* put(pageLeft());
  }
}

function* checkUntilAccepted(kind: LinkKind, token: string): SagaGenerator<LinkHolder> {
  while (true) {
    const { data: holder, error } = yield* call(checkLink, kind, token);

    if (!error) {
      yield* put(linkAccepted(holder));

      return holder;
    }

    yield* put(linkRefused(error));
    yield* take(checkRetried);
  }
}

function* submit(
  kind: LinkKind,
  token: string,
  holder: LinkHolder,
  { payload, meta }: Submission,
): SagaGenerator<void> {
  const { password } = meta.secrets;

  if (kind === 'setup') {
    yield* put(setupSubmitted({ name: '', email: '', ...payload, password, token }));

    return;
  }

  yield* put(formSent());

  const { error } = yield* call(completeLink, kind, { name: payload.name, password, token });

  if (error) {
    yield* put(error.code === 'link_invalid' ? linkRefused(error) : formFailed(error));

    return;
  }

  yield* put(passwordSet());

  // A newcomer goes straight in, unless that would sign someone else out of this browser.
  if (kind !== 'passwordReset' && (yield* select(selectUserId)) === null) {
    yield* put(signInSubmitted({ identifier: holder.email ?? '', password }));
  } else {
    yield* take(signInChosen);
  }

  yield* call(goToSignIn);
}
