import { createHttp, parseJson, createReadStream } from '@client/api/http';
import type {
  BrowserPage,
  BrowserWindow,
  Clock,
  KeyValueStore,
  Services,
  TabChannel,
} from '@client/api/services';

import { readLinkToken } from './browserHistory';

const WAKE_EVENTS = ['focus', 'online', 'pageshow', 'visibilitychange'];

const clock: Clock = {
  now: () => Date.now(),
  setTimer(callback, milliseconds) {
    const timer = setTimeout(callback, milliseconds);

    return () => clearTimeout(timer);
  },
};

function controlsOf(target: Window): BrowserWindow {
  return { goTo: (url) => target.location.assign(url), close: () => target.close() };
}

const page: BrowserPage = {
  ...controlsOf(window),
  openPopup() {
    const popup = window.open('', '_blank', 'popup,width=520,height=720');

    return popup && controlsOf(popup);
  },
  onWake(listener) {
    const onEvent = (event: Event): void => {
      const isFirstShow = event instanceof PageTransitionEvent && !event.persisted;

      if (!isFirstShow && (event.type === 'online' || !document.hidden)) {
        listener(event.type);
      }
    };

    // The capture phase also catches `visibilitychange`, which is dispatched on the document.
    const options = (name: string): boolean => name === 'visibilitychange';
    WAKE_EVENTS.forEach((name) => window.addEventListener(name, onEvent, options(name)));

    return () =>
      WAKE_EVENTS.forEach((name) => window.removeEventListener(name, onEvent, options(name)));
  },
  onInput(listener) {
    const onEvent = (event: Event): void => listener(event.type);
    window.addEventListener('input', onEvent);

    return () => window.removeEventListener('input', onEvent);
  },
  languages: navigator.languages,
  isOnline: () => navigator.onLine,
  detectsFileChanges: navigator.userAgent.includes('Chrome/'),
  isFreshVisit: () =>
    (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]).every(
      ({ type }) => type === 'navigate',
    ),
  askBeforeLeaving() {
    const ask = (event: Event): void => event.preventDefault();
    window.addEventListener('beforeunload', ask);

    return () => window.removeEventListener('beforeunload', ask);
  },
  linkToken: readLinkToken,
  reload: () => window.location.reload(),
};

function openTabChannel(): TabChannel {
  const channel = new BroadcastChannel('countersign');

  return {
    post: (message) => channel.postMessage(message),
    onMessage(listener) {
      const onMessage = (event: MessageEvent<object>): void => listener(event.data);
      channel.addEventListener('message', onMessage);

      return () => channel.removeEventListener('message', onMessage);
    },
  };
}

export function createBrowserServices(): Services {
  return {
    http: createHttp((url, init) => fetch(url, init)),
    readStream: createReadStream((url, init) => fetch(url, init)),
    createXhr: () => new XMLHttpRequest(),
    clock,
    tabStorage: webStorage(() => sessionStorage),
    deviceStorage: webStorage(() => localStorage),
    tabs: openTabChannel(),
    page,
    loadAuthenticator: () => import('./webAuthn'),
    pickedFiles: new Map(),
    reportError: (error) => console.error(error),
  };
}

/**
 * Web storage as JSON. What it refuses to store stays in memory, until the page is closed. `open`
 * is a function because merely accessing blocked storage throws.
 */
function webStorage(open: () => Storage): KeyValueStore {
  const refused = new Map<string, string>();

  function attempt<Value>(action: (storage: Storage) => Value, fallback: Value): Value {
    try {
      return action(open());
    } catch {
      return fallback;
    }
  }

  return {
    keys: () => [...new Set([...attempt(Object.keys, []), ...refused.keys()])],
    read: (key) =>
      parseJson(refused.get(key) ?? attempt((storage) => storage.getItem(key), '') ?? ''),
    write(key, value) {
      const json = JSON.stringify(value);

      refused.set(key, json);

      return attempt((storage) => {
        storage.setItem(key, json);

        return refused.delete(key);
      }, false);
    },
    remove(key) {
      refused.delete(key);
      attempt((storage) => storage.removeItem(key), undefined);
    },
    onChange(listener) {
      const onStorage = ({ key, storageArea }: StorageEvent): void => {
        if (key !== null && storageArea === open()) {
          refused.delete(key);
          listener(key);
        }
      };

      window.addEventListener('storage', onStorage);

      return () => window.removeEventListener('storage', onStorage);
    },
  };
}
