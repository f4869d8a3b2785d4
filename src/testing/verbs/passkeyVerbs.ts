import { isAnyOf } from '@reduxjs/toolkit';

import { PASSKEY_CANCELLED } from '@client/api/authenticator';
import { confirmationGiven } from '@client/api/gate';
import { accountApi } from '@client/features/account/api';
import { passkeyNameForm } from '@client/features/account/forms';
import { accountActions, selectNewPasskey } from '@client/features/account/slice';
import { signedIn, signedInElsewhere, signInFailed } from '@client/features/session';
import { confirmationFailed } from '@client/features/session/confirmation/slice';
import {
  confirmationChosen,
  promptCancelled,
  signInChosen,
} from '@client/features/session/passkeys/slice';
import type { Passkey } from '@contract/auth/passkeys';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';

const CANCELLED = { code: PASSKEY_CANCELLED, detail: 'The prompt was closed.' };

export interface PasskeyVerbs extends ReturnType<typeof passkeyVerbs> {}

export function passkeyVerbs(tab: HeadlessTab) {
  const { endpoints } = accountApi;
  const { passkeyRequested, passkeyStored, passkeyCancelled, passkeyFailed } = accountActions;

  return {
    async addPasskey(name?: string): Promise<Passkey> {
      const what = 'adding a passkey';

      // The button does nothing while an earlier prompt is open.
      while (selectNewPasskey(tab.state)?.isBusy) {
        await tab.until(what, () => !selectNewPasskey(tab.state)?.isBusy || undefined);
      }

      const outcome = await tab.outcomeOf(
        what,
        () => tab.dispatch(passkeyRequested({ name })),
        isAnyOf(passkeyStored, passkeyCancelled, passkeyFailed),
      );

      if (!passkeyStored.match(outcome)) {
        throw new ActionError(what, outcome.payload ?? CANCELLED);
      }

      return outcome.payload;
    },
    renamePasskey: (passkey: { id: string; name: string }, name: string): Promise<Passkey> =>
      submit(tab, 'renaming the passkey', passkeyNameForm(passkey), { name }),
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
