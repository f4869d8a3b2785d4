/** @jest-environment jsdom */
import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { Provider } from 'react-redux';
import { Route, Router } from 'react-router-dom';

import { confirmationDismissed } from '@client/api/gate';
import { NETWORK_ERROR } from '@client/api/http';
import { serverApi } from '@client/api/serverApi';
import { selectDraft } from '@client/features/drafts';
import { signedInElsewhere } from '@client/features/session';
import { AppThemeProvider } from '@client/ui/theme/AppThemeProvider';
import { FakeBrowser } from '@tests/support/client/FakeBrowser';
import { problemResponse, sampleRequest, sampleSession } from '@tests/support/client/samples';
import { startStore } from '@tests/support/client/startStore';

import FailedDecisionsBanner from './FailedDecisions';
import PendingPage from './PendingPage';

const session = sampleSession('ann');
const TITLES = ['Desk', 'Lamp', 'Chair'];

let stop = () => {};

afterEach(() => stop());

async function startReview({ requiresSignature = false } = {}) {
  const browser = new FakeBrowser();
  const requests = TITLES.map((title, index) => sampleRequest(title, index + 1));
  const definition = { ...requests[0]?.definition, requiresSignature };
  const paging = { nextCursor: null, previousCursor: null, total: 3, totalIsCapped: false };

  // The list never catches up with the decisions, as on a slow connection.
  const bodies = {
    '/api/requests': { items: requests, ...paging },
    '/api/request-types': { items: [{ definition, revision: 2, isArchived: false, people: [] }] },
    ...Object.fromEntries(requests.map((request) => [`/api/requests/${request.id}`, request])),
  };

  browser.onCall = (call) => {
    const body = bodies[call.url.replace(/\?.*/, '')];

    return body && call.respond({ body });
  };

  const { store, stopSagas, history } = startStore(
    browser,
    session,
    '/approvals/pending?open=Desk',
  );

  const { unmount } = render(
    <Provider store={store}>
      <Router history={history}>
        <AppThemeProvider>
          <Route path="/approvals/pending" component={PendingPage} />
          <FailedDecisionsBanner />
        </AppThemeProvider>
      </Router>
    </Provider>,
  );

  stop = () => {
    unmount();
    store.dispatch(serverApi.util.resetApiState());
    stopSagas();
  };

  await expectOpen('Desk');

  const decisionOn = (id: string) => browser.callTo(`/api/requests/${id}/decisions`);

  return {
    browser,
    history,
    store,
    decisions: () => browser.calls.filter(({ url }) => url.endsWith('/decisions')),
    respond: (id: string, response = { body: requests.find((each) => each.id === id) }) =>
      act(() => decisionOn(id).respond(response)),
    notice: () => store.getState().notice?.text,
    comment: (id: string) => selectDraft(store.getState(), `comment:${id}`).values.comment,
  };
}

// Queries by role take seconds in a page of this size.
const click = (text: string) => act(async () => fireEvent.click(screen.getByText(text)));
const alerts = () => [...document.querySelectorAll<HTMLElement>('[role=alert]')];
const alertTexts = () => alerts().map((alert) => alert.textContent);
const commentBox = () => screen.getByLabelText<HTMLTextAreaElement>('Comment');

function expectOpen(title: string) {
  return waitFor(() => expect(document.querySelector('h2')?.textContent).toBe(title), {
    timeout: 10_000,
  });
}

async function approve(comment = '') {
  fireEvent.change(commentBox(), { target: { value: comment } });
  await click('Approve');
}

test('the review moves on at once, and says "approved" only when the server has', async () => {
  const review = await startReview();

  await approve('Fine');
  await expectOpen('Lamp');
  expect(review.notice()).toBeUndefined();
  expect(review.comment('Desk')).toBe('Fine');
  expect(review.browser.asksBeforeLeaving).toBe(true);

  await review.respond('Desk');
  expect(review.notice()).toBe('You approved request #1.');
  expect(review.comment('Desk')).toBeUndefined();
  expect(review.browser.asksBeforeLeaving).toBe(false);
});

test('quick decisions are each sent once, and one under way cannot be made again', async () => {
  const review = await startReview();

  for (const title of TITLES) {
    await expectOpen(title);
    await approve();
  }

  await click('Review one by one');
  await expectOpen('Desk');
  await click('Reject');

  expect(review.decisions().map(({ url }) => url.split('/')[3])).toEqual(TITLES);
});

test.each([
  ['a conflict', problemResponse('stale_version'), 'This has changed since you opened it'],
  [
    'a refused comment',
    problemResponse('invalid_input', {
      errors: [{ field: 'comment', code: 'over_budget', message: 'Name the budget.' }],
    }),
    'Name the budget.',
  ],
])('after %s the request is named, and opens with its comment', async (_what, response, reason) => {
  const review = await startReview();

  await approve('Fine');
  await expectOpen('Lamp');
  await review.respond('Desk', response);
  expect(alertTexts()).toEqual([expect.stringMatching(/#1, “.?Desk.?”, was not saved/)]);
  expect(alertTexts()[0]).toContain(reason);
  expect(review.notice()).toBeUndefined();

  await click('Open #1');
  await expectOpen('Desk');
  expect(commentBox().value).toBe('Fine');
  expect(screen.queryByText(/was not saved/)).toBeNull();
  expect(document.querySelector('form')?.textContent).toContain(reason);

  await click('Approve');
  await review.respond('Desk');
  expect(review.notice()).toBe('You approved request #1.');
  expect(alerts()).toEqual([]);
});

test('a failed request comes round again, also when its message is dismissed', async () => {
  const review = await startReview();

  await approve();
  await review.respond('Desk', problemResponse('internal'));
  fireEvent.click(screen.getByLabelText('Dismiss'));
  expect(alerts()).toEqual([]);

  for (const title of ['Lamp', 'Chair']) {
    await expectOpen(title);
    await approve();
  }

  await expectOpen('Desk');
});

test('an outage is reported on whatever page is open, without claiming that nothing was saved', async () => {
  const review = await startReview();

  await approve('Fine');
  act(() => review.history.push('/files'));

  for (let attempt = 0; attempt < 4; attempt++) {
    await review.respond('Desk', NETWORK_ERROR);
    await act(() => review.browser.clock.advance(2500));
  }

  expect(alertTexts()).toEqual([expect.stringMatching(/#1.*may not have been saved/)]);
  expect(review.comment('Desk')).toBe('Fine');

  fireEvent.click(within(alerts()[0]).getByText('Open #1'));
  expect(review.history.location.pathname).toBe('/requests/Desk');
});

test('a confirmation that is dismissed leaves the request undecided, and says so', async () => {
  const review = await startReview();

  await approve('Fine');
  await review.respond('Desk', problemResponse('confirmation_required'));
  await act(async () => review.store.dispatch(confirmationDismissed()));

  await screen.findByText(/#1.*was not saved/);
  expect(alertTexts()[0]).toContain('you did not confirm');
  expect(review.comment('Desk')).toBe('Fine');
});

test('after an expiry the decision waits, and is sent at the next sign-in', async () => {
  const review = await startReview();

  await approve('Fine');
  await review.respond('Desk', problemResponse('not_signed_in'));
  expect(review.browser.asksBeforeLeaving).toBe(true);
  expect(review.notice()).toBeUndefined();

  await act(async () => review.store.dispatch(signedInElsewhere(session)));
  await review.respond('Desk');
  expect(review.decisions().map(({ body }) => body.comment)).toEqual(['Fine', 'Fine']);
  expect(review.notice()).toBe('You approved request #1.');
});

test('the next user learns nothing of a decision that was dropped', async () => {
  const review = await startReview();

  await approve();
  act(() => review.history.push('/files'));
  await act(async () => review.store.dispatch(signedInElsewhere(sampleSession('bob'))));
  await review.respond('Desk');

  expect(review.store.getState().unconfirmedDecisions).toEqual({});
  expect(review.browser.asksBeforeLeaving).toBe(false);
});

test('a request whose type now needs a passkey stays open until its decision is stored', async () => {
  const review = await startReview({ requiresSignature: true });

  await approve();
  expect(review.history.location.search).toBe('?open=Desk');

  await review.respond('Desk');
  await expectOpen('Lamp');
});

test.each([
  ['report', { body: { outcomes: TITLES.map((id) => ({ id, status: 'approved' })) } }, 0],
  ['error', problemResponse('forbidden'), 3],
])('a bulk dialog never shows the %s of an earlier one', async (_what, response, stillSelected) => {
  const review = await startReview();

  act(() => review.history.push('/approvals/pending'));
  fireEvent.click(screen.getByLabelText('Select all on this page'));
  await click('Approve selected');
  await act(async () => fireEvent.submit(document.querySelector('[data-draft=bulk-comment]')));
  await click('Cancel');
  await click('Reject selected');
  await act(() => review.browser.callTo('/api/decisions').respond(response));

  expect(screen.getByText('Reject these 3 requests?')).toBeTruthy();
  expect(screen.getByText('Reject 3').closest('button').getAttribute('aria-disabled')).toBeNull();
  expect(alerts()).toEqual([]);
  expect(review.store.getState().pendingReview.selected).toHaveLength(stillSelected);
});
