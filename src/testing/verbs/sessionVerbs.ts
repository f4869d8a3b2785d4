import { isAnyOf } from '@reduxjs/toolkit';

import { callWithoutGate } from '@client/api/calls';
import { confirmationGiven } from '@client/api/gate';
import { confirmAddressCall } from '@client/features/account/secretCalls';
import * as onboarding from '@client/features/auth/onboarding/actions';
import {
  formFailed,
  linkAccepted,
  linkMailed,
  linkRefused,
  passwordSet,
} from '@client/features/auth/onboarding/slice';
import { providerChosen } from '@client/features/auth/providers/actions';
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
import { codeSubmitted, isSignInAttempt } from '@client/features/session/slice';

import { ActionError } from '../ActionError';
import type { HeadlessTab } from '../browser/HeadlessTab';
import { credentialsOf, pageActions } from '../pageActions';
import type { Action } from '../types/store';
import type { Account, SessionVerbs } from '../types/verbs';
import { tripToProvider } from './providerTrip';

const isSignInEnd = isAnyOf(signedIn, signedInElsewhere, signInFailed, secondFactorAsked);

export function sessionVerbs(tab: HeadlessTab): SessionVerbs {
  const { browser } = tab;
  /** The account that has given its password, and still has to give a code. */
  let challenged: Account | undefined;

  /** Not `outcomeOf`, since signing in may change the user. */
  async function attempt(
    action: Action,
  ): Promise<ReturnType<typeof signedIn>['payload'] | undefined> {
    const { actions } = tab.page;
    const start = actions.length;

    tab.dispatch(action);

    const outcome = await browser.world.waits.until('the sign-in', () =>
      actions.slice(start).find(isSignInEnd),
    );

    if (signInFailed.match(outcome)) {
      throw new ActionError('signing in', outcome.payload);
    }

    return outcome.payload;
  }

  async function enterCode(code: string): Promise<void> {
    await attempt(codeSubmitted(code));
    browser.lastAccount = challenged ?? browser.lastAccount;
  }

  async function requestLink(path: string, email: string): Promise<void> {
    await tab.visit(path);

    const outcome = await tab.outcomeOf(
      'the request for a link',
      () => tab.dispatch(onboarding.addressSubmitted({ email })),
      isAnyOf(linkMailed, formFailed),
    );

    if (formFailed.match(outcome)) {
      throw new ActionError('the request for a link', outcome.payload);
    }
  }

  return {
    enterCode,
    signOut: () => tab.dispatch(signedOut()),
    forgotPassword: (email) => requestLink('/forgot-password', email),
    register: (email) => requestLink('/register', email),

    async signIn(account = browser.lastAccount, { key } = {}) {
      if (!account) {
        throw new Error('Nobody has signed in with this browser yet, so name an account.');
      }

      if (selectNeedsCode(tab.state)) {
        tab.dispatch(secondFactorAbandoned());
      }

      if (await attempt(pageActions.signInSubmitted(account))) {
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

    async signInWithProvider(providerId, subject) {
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

    async confirmPassword(
      password = credentialsOf(browser.lastAccount ?? 'requester').password,
      code,
    ) {
      await tab.until('the question for the password', () => tab.state.confirmation ?? undefined);

      const key = browser.world.keys.get(selectUserId(tab.state) ?? '');
      const given = code ?? (key && browser.world.oneTimeCode(key));
      const outcome = await tab.outcomeOf(
        'the confirmation',
        () => tab.dispatch(confirmation.passwordSubmitted(password, given)),
        isAnyOf(confirmationGiven, confirmation.confirmationFailed),
      );

      if (outcome.payload) {
        throw new ActionError('the confirmation', outcome.payload);
      }
    },

    async followLink(link) {
      await tab.load(link);

      if (tab.page.url.startsWith('/confirm-email')) {
        const call = confirmAddressCall(tab.page.services.page.linkToken());

        return void (await tab.run('confirming the address', () => callWithoutGate(call)));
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

    async choosePassword(password, details = {}) {
      const { entry } = tab.state;
      const holder = 'holder' in entry ? entry.holder : undefined;
      const { actions } = tab.page;
      const start = actions.length;

      if (!holder) {
        throw new Error(`There is no password to choose at ${tab.page.url}. Follow a link first.`);
      }

      const account = { identifier: holder.email ?? details.email ?? '', password };

      tab.dispatch(onboarding.passwordSubmitted({ name: holder.name, ...details, password }));

      const outcome = await tab.until('the new password', () => {
        const later = actions.slice(start);

        return later.some(isSignInAttempt)
          ? later.find(isSignInEnd)
          : later.find(isAnyOf(passwordSet, formFailed, linkRefused));
      });

      if (signInFailed.match(outcome) && outcome.payload.code === 'unreachable') {
        // The password is set, and the page has moved on to the sign-in form.
        await attempt(pageActions.signInSubmitted(account));
      } else if (isAnyOf(signInFailed, formFailed, linkRefused)(outcome)) {
        throw new ActionError('choosing a password', outcome.payload);
      } else if (passwordSet.match(outcome)) {
        tab.dispatch(onboarding.signInChosen());
      }

      browser.lastAccount = account;
    },
  };
}
