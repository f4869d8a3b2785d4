import { StrictMode } from 'react';
import { Provider } from 'react-redux';

import { ConnectedRouter } from '@client/api/router';
import { preferredLanguage } from '@client/features/account';
import { observeSession, selectUser, type SessionObserver } from '@client/features/session';
import { setLocale } from '@client/ui/texts/language';
import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import { BOOTSTRAP_ELEMENT_ID, type Bootstrap } from '@contract/bootstrap';

import { App } from './App';
import { createGuardedHistory } from './browser/browserHistory';
import { createBrowserServices } from './browser/browserServices';
import type { DebugCommands } from './devTools/browser';
import { reactDom } from './reactDom';
import { prepareFirstPage } from './routing/firstPage';
import { createStore, type StoreOptions } from './store/createStore';
import type { RootState } from './store/rootReducer';

/** What this module passes to its next version in a hot reload. */
interface HotReloadData {
  state?: Partial<RootState>;
}

declare global {
  interface Window {
    countersign: { session: SessionObserver } & Partial<DebugCommands>;
  }

  interface ImportMeta {
    webpackHot?: {
      data?: HotReloadData;
      accept: () => void;
      dispose: (callback: (data: HotReloadData) => void) => void;
    };
  }
}

async function start(bootstrapElement: HTMLElement, rootElement: HTMLElement): Promise<void> {
  const bootstrap = JSON.parse(bootstrapElement.textContent) as Bootstrap;
  // Assigned to a variable, because webpack miscompiles `?.` on it in a production build.
  const hot = import.meta.webpackHot;
  const history = createGuardedHistory();
  const services = createBrowserServices();
  const options: StoreOptions = {
    bootstrap,
    history,
    services,
    state: hot?.data?.state,
  };

  const tools = bootstrap.site.hasDevTools ? await import('./devTools/browser') : undefined;
  const inspected = tools?.inspectInBrowser(options);
  const { store, stopSagas } = createStore(inspected?.options ?? options);

  window.countersign = {
    session: observeSession(store),
    ...inspected?.commands,
  };

  // A spinner must not replace prerendered rows.
  await prepareFirstPage(store, bootstrap, { waitsForChunk: rootElement.hasChildNodes() });

  // Load the language first, so that the page never flashes in English.
  await setLocale(preferredLanguage(selectUser(store.getState()), services));

  const root = (await reactDom).createRoot(rootElement);

  // A changed slice or saga reruns this module. Work in progress is cancelled; other state is kept.
  hot?.accept();
  hot?.dispose((data) => {
    const {
      api,
      loading,
      uploads,
      filing,
      formSubmissions,
      pendingReview,
      unconfirmedDecisions,
      ...state
    } = store.getState();

    data.state = state;
    root.unmount();
    stopSagas();
  });

  // StrictMode goes inside ConnectedRouter, whose subscription does not survive a double mount.
  root.render(
    <Provider store={store}>
      <ConnectedRouter history={history} noTimeTravelDebugging>
        <StrictMode>
          <AppThemeProvider nonce={bootstrapElement.nonce}>
            <App />
          </AppThemeProvider>
        </StrictMode>
      </ConnectedRouter>
    </Provider>,
  );

  // Not in the first screen's script: a translation takes longer to arrive than this does.
  import('./browser/surviveTranslation').then(
    ({ surviveTranslation }) => surviveTranslation(),
    () => undefined,
  );
}

const bootstrapElement = document.getElementById(BOOTSTRAP_ELEMENT_ID);
const rootElement = document.getElementById('root');

if (!bootstrapElement || !rootElement) {
  throw new Error('This page must be served by the Countersign server.');
}

void start(bootstrapElement, rootElement);
