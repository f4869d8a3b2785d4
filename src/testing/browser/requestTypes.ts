import { requestTypesApi } from '@client/features/requests/types/api';
import { selectUserId } from '@client/features/session';
import { type RequestTypeList, requestTypeListSchema } from '@contract/requests/requestTypes';

import type { Browser } from './Browser';
import type { HeadlessTab } from './HeadlessTab';

// A request's form needs its type. A person has it by the time they type, so the kit reads it past
// the faulty network: filing then uses up no fault, and starts at once.

const CHANGES_TYPES = /^(POST|PUT|PATCH|DELETE) \/api\/(request-types|groups|users)/;

/** Changes whenever the list may have: for another user, or after a write by any browser. */
function stampOf({ world }: Browser, userId: string | null): string {
  const networks = new Set(world.pages.map(({ browser }) => browser.network));

  const writes = [...networks]
    .flatMap(({ exchanges }) => exchanges)
    .filter(({ call, outcome }) => outcome !== 'pending' && CHANGES_TYPES.test(call));

  return `${userId} ${writes.length}`;
}

export function knownTypes(tab: HeadlessTab): RequestTypeList | undefined {
  const { requestTypes } = tab.browser;

  return requestTypes?.stamp === stampOf(tab.browser, selectUserId(tab.state))
    ? requestTypes.list
    : undefined;
}

/** Resolves to undefined if the server has no session for the browser. */
export async function peekTypes(
  browser: Browser,
  userId: string | null,
): Promise<RequestTypeList | undefined> {
  const stamp = stampOf(browser, userId);
  const body = userId && (await browser.network.peek('/api/request-types'));
  const { data: list } = requestTypeListSchema.safeParse(body);

  browser.requestTypes = list ? { stamp, list } : browser.requestTypes;

  return list;
}

/** After an expiry, this waits at the gate as the page's read would. */
export async function readTypes(tab: HeadlessTab): Promise<RequestTypeList> {
  const { listRequestTypes } = requestTypesApi.endpoints;
  const options = { subscribe: false, forceRefetch: true };

  return (
    (await tab.within('the request types', peekTypes(tab.browser, selectUserId(tab.state)))) ??
    tab.request('reading the request types', listRequestTypes.initiate(undefined, options))
  );
}
