import { isAnyOf } from '@reduxjs/toolkit';

import { DROPPED } from '@client/api/result';
import { reveal } from '@client/api/secrets';
import { accountApi } from '@client/features/account/api';
import { addressForm, nameForm, passwordForm, tokenForm } from '@client/features/account/forms';
import { accountActions, firstCodeSubmitted } from '@client/features/account/slice';
import { selectMustEnrol, selectSite, selectUser, selectUserId } from '@client/features/session';
import type { User } from '@contract/auth/session';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { submit } from '../browser/submitForm';
import { tripToProvider } from './providerTrip';

export interface AccountVerbs extends ReturnType<typeof accountVerbs> {}

export function accountVerbs(tab: HeadlessTab) {
  const { browser } = tab;
  const { endpoints } = accountApi;

  function signedInUser(what: string): User {
    const user = selectUser(tab.state);

    if (!user) {
      throw new ActionError(what, DROPPED);
    }

    return user;
  }

  async function enrolSecondFactor(): Promise<{ key: string; recoveryCodes: string[] }> {
    const what = 'setting up a second factor';
    const { store } = tab.page;
    const view = selectMustEnrol(tab.state) ? 'modal' : 'page';
    const { keyReceived, enrolled, enrolmentFailed, codeRejected } = accountActions;

    try {
      const started = await tab.outcomeOf(
        what,
        () => tab.dispatch(accountActions.enrolmentStarted(view)),
        isAnyOf(keyReceived, enrolmentFailed),
      );

      if (!keyReceived.match(started)) {
        throw new ActionError(what, started.payload);
      }

      const key = reveal(started.payload)?.key ?? '';

      browser.world.keys.set(selectUserId(tab.state) ?? '', key);

      const ended = await tab.outcomeOf(
        what,
        () => tab.dispatch(firstCodeSubmitted(browser.world.oneTimeCode(key))),
        isAnyOf(enrolled, codeRejected, enrolmentFailed),
      );

      if (!enrolled.match(ended)) {
        throw new ActionError(what, ended.payload);
      }

      return { key, recoveryCodes: reveal(ended.payload) ?? [] };
    } finally {
      store.dispatch(accountActions.enrolmentClosed(view));
    }
  }

  return {
    /** Give `key` to `signIn` or `app.oneTimeCode`. */
    enrolSecondFactor,
    async changeName(name: string): Promise<void> {
      const what = 'changing the name';

      await submit(tab, what, nameForm(signedInUser(what).name), { name });
    },
    async changePassword(currentPassword: string, password: string): Promise<void> {
      const what = 'changing the password';
      const form = passwordForm(signedInUser(what), {
        hasPassword: currentPassword !== '',
        isInStrapi: Boolean(selectSite(tab.state).strapiUrl),
      });

      await submit(tab, what, form, { currentPassword, newPassword: password });
      browser.lastAccount = { identifier: selectUser(tab.state)?.email ?? '', password };
    },

    /** The change is made when the link that is mailed to the new address is followed. */
    changeEmail: async (email: string): Promise<void> =>
      void (await submit(tab, 'changing the address', addressForm(), { email })),
    async renewRecoveryCodes(): Promise<string[]> {
      // Untracked, since no dialog closes to take the codes out of the store.
      const write = endpoints.renewRecoveryCodes.initiate(undefined, { track: false });

      return reveal(await tab.request('renewing the recovery codes', write)) ?? [];
    },
    removeSecondFactor: async (): Promise<void> =>
      void (await tab.request(
        'removing the second factor',
        endpoints.removeSecondFactor.initiate(),
      )),
    createToken: (
      name: string,
      expiresInDays: number = 30,
    ): Promise<{ id: string; token: string }> =>
      submit(tab, 'creating a token', tokenForm(undefined, [expiresInDays]), {
        name,
        expiresInDays: String(expiresInDays),
      }),
    revokeToken: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('revoking the token', endpoints.revokeToken.initiate(id))),
    revokeAllTokens: async (): Promise<void> =>
      void (await tab.request('revoking the tokens', endpoints.revokeToken.initiate(undefined))),

    /** Ends one of the user's sessions, or with no id all but this one. */
    signOutDevices: async (id?: string): Promise<void> =>
      void (await tab.request('signing devices out', endpoints.endDevices.initiate({ id }))),
    async linkProvider(providerId: string, subject: string): Promise<void> {
      signedInUser('linking');
      await tripToProvider(tab, { providerId, subject }, () =>
        tab.dispatch(accountActions.linkRequested({ provider: providerId })),
      );
    },
    unlinkProvider: async (id: string): Promise<void> =>
      void (await tab.request('unlinking', endpoints.unlinkIdentity.initiate(id))),
  };
}
