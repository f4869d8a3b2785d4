const { expect, test } = require('@jest/globals');
const { actions, withScenario } = require('countersign/testing');
const { expectSaga } = require('redux-saga-test-plan');

test('the sign-in saga runs on its own in expectSaga', () =>
  withScenario(async (app) => {
    const { saga, reducer, state } = await app.isolate('signInSaga', { until: 'session/signedIn' });

    const { storeState } = await expectSaga(saga)
      .withReducer(reducer, state)
      .dispatch(actions.signInSubmitted('approver'))
      .put.like({ action: { type: 'session/signedIn' } })
      .run(false);

    expect(storeState.session.user.email).toBe('approver@example.com');
  }));

test('the filing saga reports the server’s validation error', () =>
  withScenario(async (app) => {
    const options = { signedInAs: /** @type {const} */ ('requester'), until: 'filing/failed' };
    const { saga, reducer, state } = await app.isolate('filingSaga', options);

    const { storeState } = await expectSaga(saga)
      .withReducer(reducer, state)
      .dispatch(actions.requestSubmitted({ title: 'Desk', amount: 'a lot' }))
      .run(false);

    expect(Object.values(storeState.filing)).toMatchObject([
      { failure: { errors: [{ field: 'amount' }] } },
    ]);
  }));
