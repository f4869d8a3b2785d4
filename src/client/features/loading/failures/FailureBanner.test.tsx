/** @jest-environment jsdom */
import { act, render, screen, waitFor } from '@testing-library/react';
import { Provider } from 'react-redux';
import { MemoryRouter } from 'react-router-dom';
import { put, take } from 'typed-redux-saga';

import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { startStore } from '@tests/support/client/startStore';

import { LazyPage } from '../LazyPage';
import { FailureBanner } from './FailureBanner';

function* fragileSaga() {
  if ((yield* take('poked')).isBad) {
    throw new Error('boom');
  }

  yield* put({ type: 'answered' });
}

const loadPage = async () => ({ default: FailureBanner, sagas: { fragileSaga } });

test('a page’s saga that throws is named to the user, and restarted', async () => {
  const browser = new FakeBrowser();

  browser.services.reportError = () => undefined;

  const { store, actions, stopSagas } = startStore(browser, null);

  render(
    <Provider store={store}>
      <AppThemeProvider nonce="">
        <MemoryRouter>
          <LazyPage path="/" load={loadPage} />
        </MemoryRouter>
      </AppThemeProvider>
    </Provider>,
  );
  await waitFor(() => expect(actions.map(({ type }) => type)).toContain('loading/pageOpened'));
  await act(async () => void store.dispatch({ type: 'poked', isBad: true }));
  expect(screen.getByRole('alert').textContent).toContain('fragileSaga');

  await act(async () => void store.dispatch({ type: 'poked' }));
  expect(actions.at(-1).type).toBe('answered');
  await act(async () => stopSagas());
});
