import { isAnyOf } from '@reduxjs/toolkit';

import { PASSKEY_CANCELLED } from '@client/api/authenticator';
import { confirmationGiven } from '@client/api/gate';
import { addPasskeySaga } from '@client/features/account/passkeys/addPasskeySaga';
import { passkeysApi } from '@client/features/account/passkeys/api';
import { signedIn, signedInElsewhere, signInFailed } from '@client/features/session';
import { confirmationFailed } from '@client/features/session/confirmation/slice';
import {
  confirmationChosen,
  promptCancelled,
  signInChosen,
} from '@client/features/session/passkeys/actions';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import type { PasskeyVerbs } from '../types/verbs';

const CANCELLED = { code: PASSKEY_CANCELLED, detail: 'The prompt was closed.' };

export function passkeyVerbs(tab: HeadlessTab): PasskeyVerbs {
  const { endpoints } = passkeysApi;

  return {
    async addPasskey(name) {
      const passkey = await tab.run('adding a passkey', () => addPasskeySaga(name));

      if (!passkey) {
        throw new ActionError('adding a passkey', CANCELLED);
      }

      return passkey;
    },
    renamePasskey: ({ id, name: expectedName }, name) =>
      tab.request(
        'renaming the passkey',
        endpoints.renamePasskey.initiate({ id, name, expectedName }),
      ),
    removePasskey: async ({ id }) =>
      void (await tab.request('removing the passkey', endpoints.removePasskey.initiate(id))),
    async signInWithPasskey() {
      const { actions } = tab.page;
      const start = actions.length;

      tab.dispatch(signInChosen());

      // Not `outcomeOf`, since signing in may change the user.
      const outcome = await tab.browser.world.waits.until('the sign-in', () =>
        actions
          .slice(start)
          .find(isAnyOf(signedIn, signedInElsewhere, signInFailed, promptCancelled)),
      );

      if (signInFailed.match(outcome) || promptCancelled.match(outcome)) {
        throw new ActionError('signing in', outcome.payload ?? CANCELLED);
      }
    },
    async confirmWithPasskey() {
      await tab.until('the question for a confirmation', () => tab.state.confirmation ?? undefined);

      const outcome = await tab.outcomeOf(
        'the confirmation',
        () => tab.dispatch(confirmationChosen()),
        isAnyOf(confirmationGiven, confirmationFailed, promptCancelled),
      );

      if (!confirmationGiven.match(outcome)) {
        throw new ActionError('the confirmation', outcome.payload ?? CANCELLED);
      }
    },
  };
}
