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
import type { Passkey } from '@contract/auth/passkeys';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';

const CANCELLED = { code: PASSKEY_CANCELLED, detail: 'The prompt was closed.' };

export interface PasskeyVerbs extends ReturnType<typeof passkeyVerbs> {}

export function passkeyVerbs(tab: HeadlessTab) {
  const { endpoints } = passkeysApi;

  return {
    async addPasskey(name?: string): Promise<Passkey> {
      const passkey = await tab.run('adding a passkey', () => addPasskeySaga(name));

      if (!passkey) {
        throw new ActionError('adding a passkey', CANCELLED);
      }

      return passkey;
    },
    renamePasskey: (
      { id, name: expectedName }: { id: string; name: string },
      name: string,
    ): Promise<Passkey> =>
      tab.request(
        'renaming the passkey',
        endpoints.renamePasskey.initiate({ id, name, expectedName }),
      ),
    removePasskey: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('removing the passkey', endpoints.removePasskey.initiate(id))),

    /** From the sign-in page or the modal, with the newest passkey of this browser. */
    async signInWithPasskey(): Promise<void> {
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

    /** Answers the dialog that comes before a sensitive change. */
    async confirmWithPasskey(): Promise<void> {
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
