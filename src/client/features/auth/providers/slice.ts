import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import { pageClosed } from '@client/features/loading';
import type { OfferedProvider } from '@contract/bootstrap';
import type { ApiError } from '@contract/http/apiError';

import type { ProviderFlow } from './flow';

export const providerChosen = createAction<OfferedProvider, 'providers/chosen'>('providers/chosen');

export const popupBlocked = createAction('providers/popupBlocked');

export const buttonsHidden = createAction('providers/buttonsHidden');

interface ConnectResult {
  flow: ProviderFlow['kind'];
  error?: ApiError;
}

/** What the page that a provider returns to shows when it does not redirect. Null while it works. */
export const connectSlice = createSlice({
  name: 'connect',
  initialState: null as ConnectResult | null,
  reducers: { ended: (_state, { payload }: PayloadAction<ConnectResult>) => payload },
  extraReducers: (builder) => builder.addCase(pageClosed, () => null),
  selectors: { selectConnectResult: (state) => state },
});

export const { ended: connectEnded } = connectSlice.actions;
export const { selectConnectResult } = connectSlice.selectors;
