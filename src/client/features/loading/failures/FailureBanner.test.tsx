/** @jest-environment jsdom */
import { act, render, screen } from '@testing-library/react';
import { Provider } from 'react-redux';
import { put, take } from 'typed-redux-saga';

import { useSaga } from '@client/api/useSaga';
import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { startStore } from '@tests/support/client/startStore';

import { FailureBanner } from './FailureBanner';

function* fragileSaga() {
  if ((yield* take('poked')).isBad) {
    throw new Error('boom');
  }

  yield* put({ type: 'answered' });
}

function FragilePage() {
  useSaga({ fragileSaga });

  return <FailureBanner />;
}

test('a page’s saga that throws is named to the user, and restarted', async () => {
  const browser = new FakeBrowser();

  browser.services.reportError = () => undefined;

  const { store, actions, stopSagas } = startStore(browser, null);

  render(
    <Provider store={store}>
      <AppThemeProvider nonce="">
        <FragilePage />
      </AppThemeProvider>
    </Provider>,
  );
  await act(async () => void store.dispatch({ type: 'poked', isBad: true }));
  expect(screen.getByRole('alert').textContent).toContain('fragileSaga');

  await act(async () => void store.dispatch({ type: 'poked' }));
  expect(actions.at(-1).type).toBe('answered');
  await act(async () => stopSagas());
});
