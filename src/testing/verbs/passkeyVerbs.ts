import { isAnyOf } from '@reduxjs/toolkit';

import { accountApi } from '@client/features/account/api';
import { passkeyNameForm } from '@client/features/account/forms';
import { accountActions, selectNewPasskey } from '@client/features/account/slice';
import { confirmationChosen, signInChosen } from '@client/features/session/passkeys/slice';
import type { Passkey } from '@contract/auth/passkeys';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import { attemptSignIn, CANCELLED, confirm } from './sessionVerbs';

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
    signInWithPasskey: async (): Promise<void> => void (await attemptSignIn(tab, signInChosen())),

    /** Answers the dialog that comes before a sensitive change. */
    confirmWithPasskey: (): Promise<void> => confirm(tab, confirmationChosen),
  };
}
