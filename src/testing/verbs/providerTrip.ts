import { isAnyOf } from '@reduxjs/toolkit';

import { locationChanged } from '@client/api/router';
import { accountActions } from '@client/features/account/slice';
import { secondFactorAsked, signInFailed } from '@client/features/session';
import { visit } from '@mocks/providers/visitProvider';

import { ActionError } from '../ActionError';
import { HeadlessTab } from '../browser/HeadlessTab';

/** Follows a page that `begin` sends to a provider, there and back. */
export async function tripToProvider(
  tab: HeadlessTab,
  { providerId, subject }: { providerId: string; subject: string },
  begin: () => void,
): Promise<void> {
  const { browser } = tab;
  const { departures, world } = browser;
  const { actions } = tab.page;
  const [departureCount, start] = [departures.length, actions.length];
  const what = `the trip to ${providerId}`;

  begin();

  const { url, popupStorage } = await tab.until(what, () => {
    const failed = actions.slice(start).find(isAnyOf(signInFailed, accountActions.linkFailed));

    if (failed) {
      throw new ActionError(
        what,
        signInFailed.match(failed) ? failed.payload : failed.payload.error,
      );
    }

    return departures[departureCount];
  });

  const window = popupStorage ? new HeadlessTab(browser, popupStorage) : tab;
  const query = await world.time.during(visit(url, subject));

  await window.load(`/connect/${providerId}${query}`);

  const { actions: later } = window.page;
  const { error } = await world.waits.until(what, () => {
    const failed = later.find(signInFailed.match);
    const asksForCode = later.some(secondFactorAsked.match);

    // The page's saga is cancelled as soon as it has redirected.
    if (later.some(locationChanged.match) || asksForCode) {
      return { error: asksForCode ? { code: 'second_factor_required' } : failed?.payload };
    }

    return window.state.connect ?? undefined;
  });

  if (popupStorage) {
    window.close();
  }

  if (error) {
    throw new ActionError(what, error);
  }

  await world.waits.until(what, () => tab.state.session.status === 'signedIn' || undefined);
}
