import { createSlice, isAnyOf, type PayloadAction, type UnknownAction } from '@reduxjs/toolkit';
import type { SagaGenerator } from 'typed-redux-saga';

import type { CallName } from '@client/api/callActions';
import type { Call } from '@client/api/calls';
import type { Result } from '@client/api/result';
import type { Hidden } from '@client/api/secrets';
import type { serverApi } from '@client/api/serverApi';
import { type Draft, draftActions } from '@client/features/drafts';
import type { ApiError } from '@contract/http/apiError';

/** The call that a form makes, and what follows it. */
export interface Write<Data> extends Call<Data> {
  /** Also after an error, which may mean that someone else changed the record first. */
  invalidates?: Parameters<typeof serverApi.util.invalidateTags>[0];
  /** The actions that follow a success, such as a notice or a redirect. */
  onSent?(data: Data): UnknownAction[];
  /** The actions that follow an error, such as a refresh of what is not in RTK Query's cache. */
  onFailed?: UnknownAction[];
  /** Takes the place of the one call, for a write that needs several. */
  deliver?(call: Call<Data>): SagaGenerator<Result<Data>>;
  /** For a success that has not used up what was typed, such as a dry run. */
  keepsDraft?(data: Data): boolean;
  /** Keeps the body out of the log. A form with a secret field sets it by itself. */
  isSecret?: boolean;
}

/** What a submit comes to: a call, the action that starts a flow, or the reason why neither. */
export type Prepared<Data = unknown> = Write<Data> | UnknownAction | { error: ApiError };

/** A form's latest submit. The response is hidden, since some have a secret. */
export type Submission =
  | { status: 'sending'; idempotencyKey: string; isFormClosed?: boolean }
  | { status: 'sent'; response?: Hidden<unknown> }
  | { status: 'failed'; error: ApiError; idempotencyKey?: string };

/** Keyed by draft key. */
type OutboxState = Record<string, Submission>;

export interface WithOutbox {
  formSubmissions: OutboxState;
}

type About<More> = PayloadAction<{ key: string } & More>;

function fail(state: OutboxState, { payload: { key, error } }: About<{ error: ApiError }>): void {
  state[key] = { status: 'failed', error, idempotencyKey: keyOf(state[key]) };
}

export function keyOf(submission: Submission | undefined): string | undefined {
  return submission?.status === 'sent' ? undefined : submission?.idempotencyKey;
}

export const outboxSlice = createSlice({
  name: 'outbox',
  reducerPath: 'formSubmissions',
  initialState: {} as OutboxState,
  reducers: {
    submitted: (
      state,
      _action: About<{ button?: string; prepare: Hidden<(draft: Draft) => Prepared> }>,
    ) => state,
    /** The form has an invalid value or a conflict, so nothing was sent. */
    blocked: fail,
    sending(state, { payload }: About<CallName & { body?: unknown; idempotencyKey: string }>) {
      state[payload.key] = { status: 'sending', idempotencyKey: payload.idempotencyKey };
    },
    sent(state, { payload }: About<{ response: Hidden<unknown> }>) {
      const before = state[payload.key];
      // Nothing would show the response, which may be a secret.
      const isUnseen = before?.status === 'sending' && before.isFormClosed;

      state[payload.key] = { status: 'sent', ...(!isUnseen && { response: payload.response }) };
    },
    failed: fail,
  },
  extraReducers: (builder) => {
    // An error that came while the form was closed is shown when it next opens.
    builder.addMatcher(
      isAnyOf(draftActions.formOpened, draftActions.formClosed),
      (state, action) => {
        const submission = state[action.payload.key];
        const isClosed = draftActions.formClosed.match(action);

        if (submission?.status === 'sending') {
          submission.isFormClosed = isClosed;
        } else if (isClosed || submission?.status === 'sent') {
          Reflect.deleteProperty(state, action.payload.key);
        }
      },
    );
  },
  selectors: { selectSubmission: (state, key: string) => state[key] },
});

export const outboxActions = outboxSlice.actions;
export const { selectSubmission } = outboxSlice.selectors;
