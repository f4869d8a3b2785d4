import { keepRunning } from '@client/api/supervisor';
import { firstCodeSubmitted } from '@client/features/account/actions';
import { accountApi } from '@client/features/account/api';
import {
  enrolmentSaga,
  type EnrolmentStep,
} from '@client/features/account/secondFactor/enrolmentSaga';
import {
  changePasswordCall,
  createTokenCall,
  renewRecoveryCodesCall,
} from '@client/features/account/secretCalls';
import { startLinkFlow } from '@client/features/auth/providers/startFlowSaga';
import { selectUser, selectUserId, userUpdated } from '@client/features/session';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { tripToProvider } from './providerTrip';

export interface AccountVerbs extends ReturnType<typeof accountVerbs> {}

export function accountVerbs(tab: HeadlessTab) {
  const { browser } = tab;
  const { endpoints } = accountApi;

  async function enrolSecondFactor(): Promise<{ key: string; recoveryCodes: string[] }> {
    const what = 'setting up a second factor';
    const steps: EnrolmentStep[] = [];
    const task = tab.page.store.dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() =>
        keepRunning('enrolmentSaga', () =>
          enrolmentSaga((step) => {
            steps.push(step);
            queueMicrotask(() => browser.world.waits.check());
          }),
        ),
      ),
    );

    const nextStep = (): Promise<EnrolmentStep> =>
      tab.until(what, () => {
        const step = steps.at(-1);

        if (step && 'error' in step && step.error) {
          throw new ActionError(what, step.error);
        }

        return step && 'isBusy' in step ? undefined : step;
      });

    try {
      const scanning = await nextStep();
      const key = 'authenticator' in scanning ? scanning.authenticator.key : '';

      browser.world.keys.set(selectUserId(tab.state) ?? '', key);
      tab.dispatch(firstCodeSubmitted(browser.world.oneTimeCode(key)));

      const enrolled = await nextStep();

      return { key, recoveryCodes: 'recoveryCodes' in enrolled ? enrolled.recoveryCodes : [] };
    } finally {
      task.cancel();
    }
  }

  return {
    /** Give `key` to `signIn` or `app.oneTimeCode`. */
    enrolSecondFactor,
    async changeName(name: string): Promise<void> {
      const expectedName = selectUser(tab.state)?.name ?? '';

      tab.dispatch(
        userUpdated(
          await tab.request(
            'changing the name',
            endpoints.renameAccount.initiate({ name, expectedName }),
          ),
        ),
      );
    },
    async changePassword(currentPassword: string, password: string): Promise<void> {
      await tab.send(
        'changing the password',
        changePasswordCall({ currentPassword, newPassword: password }),
      );
      browser.lastAccount = { identifier: selectUser(tab.state)?.email ?? '', password };
    },

    /** The change is made when the link that is mailed to the new address is followed. */
    changeEmail: async (email: string): Promise<void> =>
      void (await tab.request('changing the address', endpoints.requestAddress.initiate(email))),
    renewRecoveryCodes: async (): Promise<string[]> =>
      (await tab.send('renewing the recovery codes', renewRecoveryCodesCall())).recoveryCodes,
    removeSecondFactor: async (): Promise<void> =>
      void (await tab.request(
        'removing the second factor',
        endpoints.removeSecondFactor.initiate(),
      )),
    createToken: (
      name: string,
      expiresInDays: number = 30,
    ): Promise<{ id: string; token: string }> =>
      tab.send('creating a token', createTokenCall({ name, expiresInDays })),
    revokeToken: async ({ id }: { id: string }): Promise<void> =>
      void (await tab.request('revoking the token', endpoints.revokeToken.initiate(id))),
    revokeAllTokens: async (): Promise<void> =>
      void (await tab.request('revoking the tokens', endpoints.revokeToken.initiate(undefined))),

    /** Ends one of the user's sessions, or with no id all but this one. */
    signOutDevices: async (id?: string): Promise<void> =>
      void (await tab.request('signing devices out', endpoints.endDevices.initiate({ id }))),
    linkProvider: (providerId: string, subject: string): Promise<void> =>
      tripToProvider(tab, { providerId, subject }, () =>
        tab.run('linking', () => startLinkFlow(providerId)),
      ),
    unlinkProvider: async (id: string): Promise<void> =>
      void (await tab.request('unlinking', endpoints.unlinkIdentity.initiate(id))),
  };
}
