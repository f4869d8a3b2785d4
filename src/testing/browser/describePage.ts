import type { SagaNode } from '@client/app/devTools/SagaTracker';
import { isStory } from '@client/app/devTools/story';

import { knownActionTypes } from './actionTypes';
import type { LoadedPage } from './LoadedPage';

const RECENT_ACTIONS = 6;
const RECENT_CALLS = 4;
const MAX_SAGAS = 4;
const MAX_LINE_LENGTH = 110;

/** These always run, and explain no wait. */
const BACKGROUND_SAGAS = [
  'expirySaga',
  'activitySaga',
  'spinnerSaga',
  'liveSaga',
  'draftSyncSaga',
  'languageSaga',
  'recordsSaga',
];

/** What a tab was doing, for the error of a wait that timed out. */
export function describePage({
  actions,
  browser,
  store,
  tracker,
  url,
  watchers,
}: LoadedPage): string {
  const section = (heading: string, lines: string[]): string[] =>
    lines.length > 0
      ? [`  ${heading}:`, ...lines.map((line) => `    ${line}`.slice(0, MAX_LINE_LENGTH).trimEnd())]
      : [];

  return [
    `at ${url}, ${store.getState().session.status}`,
    ...section(
      'Recent actions',
      actions
        .filter(isStory)
        .slice(-RECENT_ACTIONS)
        .map(({ type, payload }) => `${type} ${JSON.stringify(payload) ?? ''}`),
    ),
    ...section(
      'Recent calls',
      browser.network.exchanges
        .filter(({ isBackground }) => !isBackground)
        .slice(-RECENT_CALLS)
        .map(({ call, outcome }) => `${call} → ${outcome}`),
    ),
    ...section(
      'Sagas still running',
      tracker
        .tree(knownActionTypes)
        .filter(({ name }) => !BACKGROUND_SAGAS.includes(name))
        .flatMap((root) => busyChains(root, !(root.name in watchers)))
        .slice(0, MAX_SAGAS),
    ),
  ].join('\n');
}

/** The chains down to the sagas that an action has started, and that wait for more than an action. */
function busyChains({ name, waitsFor, children }: SagaNode, isStarted: boolean): string[] {
  const inner = children
    .filter((child) => !BACKGROUND_SAGAS.includes(child.name))
    .flatMap((child) => busyChains(child, isStarted || child.after !== undefined));

  if (inner.length > 0) {
    return inner.map((chain) => (/^(perform|attempt)/.test(name) ? chain : `${name} › ${chain}`));
  }

  const awaited = waitsFor.filter((each) => !knownActionTypes.includes(each));

  return isStarted && awaited.length > 0 ? [`${name}, waiting for ${awaited.join(' or ')}`] : [];
}
