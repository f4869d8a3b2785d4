import { isAnyOf } from '@reduxjs/toolkit';

import { PASSKEY_CANCELLED } from '@client/api/authenticator';
import { confirmationGiven } from '@client/api/gate';
import { accountApi } from '@client/features/account/api';
import {
  addressSubmitted,
  formFailed,
  linkAccepted,
  linkMailed,
  linkRefused,
  passwordSet,
  passwordSubmitted,
  signInChosen,
} from '@client/features/auth/onboarding/slice';
import { providerChosen } from '@client/features/auth/providers/slice';
import {
  secondFactorAbandoned,
  secondFactorAsked,
  selectNeedsCode,
  selectSite,
  selectUserId,
  signedIn,
  signedInElsewhere,
  signedOut,
  signInFailed,
} from '@client/features/session';
import * as confirmation from '@client/features/session/confirmation/slice';
import { promptCancelled } from '@client/features/session/passkeys/slice';
import { codeSubmitted, isSignInAttempt } from '@client/features/session/slice';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { credentialsOf, pageActions, type Account } from '../pageActions';
import type { Action } from '../typedActions';
import { tripToProvider } from './providerTrip';

export interface SignInOptions {
  /** The user's authenticator key, from which the kit makes the one-time code. */
  key?: string;
}

const isSignInEnd = isAnyOf(signedIn, signedInElsewhere, signInFailed, secondFactorAsked);

export const CANCELLED = { code: PASSKEY_CANCELLED, detail: 'The prompt was closed.' };

/** Resolves to false if it needs a code. Not `outcomeOf`, since signing in may change the user. */
export async function attemptSignIn(tab: HeadlessTab, action: Action): Promise<boolean> {
  const { actions } = tab.page;
  const start = actions.length;

  tab.dispatch(action);

  const outcome = await tab.browser.world.waits.until('the sign-in', () =>
    actions.slice(start).find(isAnyOf(isSignInEnd, promptCancelled)),
  );

  if (signInFailed.match(outcome) || promptCancelled.match(outcome)) {
    throw new ActionError('signing in', outcome.payload ?? CANCELLED);
  }

  return !secondFactorAsked.match(outcome);
}

/** Waits for the dialog that comes before a sensitive change, and answers it. */
export async function confirm(tab: HeadlessTab, answer: () => Action): Promise<void> {
  await tab.until('the question for a confirmation', () => tab.state.confirmation ?? undefined);

  const outcome = await tab.outcomeOf(
    'the confirmation',
    () => tab.dispatch(answer()),
    isAnyOf(confirmationGiven, confirmation.confirmationFailed, promptCancelled),
  );

  if (!confirmationGiven.match(outcome)) {
    throw new ActionError('the confirmation', outcome.payload ?? CANCELLED);
  }
}

export interface SessionVerbs extends ReturnType<typeof sessionVerbs> {}

export function sessionVerbs(tab: HeadlessTab) {
  const { browser } = tab;
  /** The account that has given its password, and still has to give a code. */
  let challenged: Account | undefined;

  async function enterCode(code: string): Promise<void> {
    await attemptSignIn(tab, codeSubmitted(code));
    browser.lastAccount = challenged ?? browser.lastAccount;
  }

  async function requestLink(path: string, email: string): Promise<void> {
    await tab.visit(path);

    const outcome = await tab.outcomeOf(
      'the request for a link',
      () => tab.dispatch(addressSubmitted({ email })),
      isAnyOf(linkMailed, formFailed),
    );

    if (formFailed.match(outcome)) {
      throw new ActionError('the request for a link', outcome.payload);
    }
  }

  return {
    /** After `signIn` has rejected with `second_factor_required`. A recovery code works too. */
    enterCode,
    signOut: (): void => tab.dispatch(signedOut()),

    /** Asks for a link by mail. */
    forgotPassword: (email: string): Promise<void> => requestLink('/forgot-password', email),

    /** Asks for a link by mail. Registration has to be open. */
    register: (email: string): Promise<void> => requestLink('/register', email),

    /** The default is whoever last signed in with this browser. */
    async signIn(
      account: Account | undefined = browser.lastAccount,
      { key }: SignInOptions = {},
    ): Promise<void> {
      if (!account) {
        throw new Error('Nobody has signed in with this browser yet, so name an account.');
      }

      if (selectNeedsCode(tab.state)) {
        tab.dispatch(secondFactorAbandoned());
      }

      if (await attemptSignIn(tab, pageActions.signInSubmitted(account))) {
        browser.lastAccount = account;

        return;
      }

      challenged = account;

      if (!key) {
        throw new ActionError('signing in', { code: 'second_factor_required' });
      }

      await enterCode(browser.world.oneTimeCode(key));
      browser.world.keys.set(selectUserId(tab.state) ?? '', key);
    },

    /** From the sign-in page or the modal, as one of the people of `app.addProvider()`. */
    async signInWithProvider(providerId: string, subject: string): Promise<void> {
      const provider = selectSite(tab.state).providers.find(({ id }) => id === providerId);

      if (!provider) {
        throw new Error(
          `This page offers no provider ${providerId}. Add it before opening the tab.`,
        );
      }

      await tripToProvider(tab, { providerId, subject }, () =>
        tab.dispatch(providerChosen(provider)),
      );
      browser.lastProvider = { providerId, subject };
    },

    /**
     * Answers the dialog that asks for the password before a sensitive change. If it also asks for a
     * code, the default comes from the key that the user enrolled or signed in with.
     */
    async confirmPassword(
      password: string = credentialsOf(browser.lastAccount ?? 'requester').password,
      code?: string,
    ): Promise<void> {
      await confirm(tab, () => {
        const key = browser.world.keys.get(selectUserId(tab.state) ?? '');

        return confirmation.passwordSubmitted(
          password,
          code ?? (key && browser.world.oneTimeCode(key)),
        );
      });
    },

    /** Opens a mailed link. Rejects if it is no longer valid. */
    async followLink(link: string): Promise<void> {
      await tab.load(link);

      if (tab.page.url.startsWith('/confirm-email')) {
        const write = accountApi.endpoints.confirmAddress.initiate();

        return void (await tab.request('confirming the address', write));
      }

      const { actions } = tab.page;

      if (!tab.page.services.page.linkToken()) {
        return;
      }

      const outcome = await tab.until('the check of the link', () =>
        actions.find(isAnyOf(linkAccepted, linkRefused)),
      );

      if (linkRefused.match(outcome)) {
        throw new ActionError('following the link', outcome.payload);
      }
    },

    /** On the page of a followed link. A new user is then signed in. */
    async choosePassword(
      password: string,
      details: { name?: string; email?: string } = {},
    ): Promise<void> {
      const { entry } = tab.state;
      const holder = 'holder' in entry ? entry.holder : undefined;
      const { actions } = tab.page;
      const start = actions.length;

      if (!holder) {
        throw new Error(`There is no password to choose at ${tab.page.url}. Follow a link first.`);
      }

      const account = { identifier: holder.email ?? details.email ?? '', password };

      tab.dispatch(passwordSubmitted({ name: holder.name, ...details, password }));

      const outcome = await tab.until('the new password', () => {
        const later = actions.slice(start);

        return later.some(isSignInAttempt)
          ? later.find(isSignInEnd)
          : later.find(isAnyOf(passwordSet, formFailed, linkRefused));
      });

      if (signInFailed.match(outcome) && outcome.payload.code === 'unreachable') {
        // The password is set, and the page has moved on to the sign-in form.
        await attemptSignIn(tab, pageActions.signInSubmitted(account));
      } else if (isAnyOf(signInFailed, formFailed, linkRefused)(outcome)) {
        throw new ActionError('choosing a password', outcome.payload);
      } else if (passwordSet.match(outcome)) {
        tab.dispatch(signInChosen());
      }

      browser.lastAccount = account;
    },
  };
}
