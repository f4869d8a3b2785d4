import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';

import { ConnectedRouter } from '@client/api/router';
import { preferredLanguage, speak } from '@client/features/preferences';
import { observeSession, selectUser, type SessionObserver } from '@client/features/session';
import { Look } from '@client/ui/Look';
import { BOOTSTRAP_ELEMENT_ID, type Bootstrap } from '@contract/bootstrap';

import { App } from './App';
import { createGuardedHistory } from './browser/browserHistory';
import { createBrowserServices } from './browser/browserServices';
import { createStore } from './store/createStore';

declare global {
  interface Window {
    countersign: { session: SessionObserver };
  }
}

const bootstrapElement = document.getElementById(BOOTSTRAP_ELEMENT_ID);
const rootElement = document.getElementById('root');

if (!bootstrapElement || !rootElement) {
  throw new Error('This page must be served by the Countersign server.');
}

const history = createGuardedHistory();
const services = createBrowserServices();

const { store } = createStore({
  bootstrap: JSON.parse(bootstrapElement.textContent) as Bootstrap,
  history,
  services,
  devTools: process.env.NODE_ENV === 'development',
});

window.countersign = { session: observeSession(store) };

// StrictMode goes inside ConnectedRouter, whose subscription does not survive a double mount.
const page = (
  <Provider store={store}>
    <ConnectedRouter history={history}>
      <StrictMode>
        <Look nonce={bootstrapElement.nonce}>
          <App />
        </Look>
      </StrictMode>
    </ConnectedRouter>
  </Provider>
);

// The language comes first, so that the page never flashes in English.
void speak(preferredLanguage(selectUser(store.getState()), services)).then(() =>
  createRoot(rootElement).render(page),
);
