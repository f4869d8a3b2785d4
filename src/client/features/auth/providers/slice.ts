import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import * as z from 'zod/mini';

import { pageClosed } from '@client/features/loading';
import type { OfferedProvider } from '@contract/bootstrap';
import type { ApiError } from '@contract/http/apiError';

export const FLOW_KEY = 'countersign:provider-trip';

/** Why a window was sent to a provider. It is kept in that window's storage until it returns. */
export const flowSchema = z.union([
  z.object({ kind: z.enum(['signIn', 'popup', 'link']) }),
  /** From the modal, when the popup was blocked. */
  z.object({ kind: z.literal('detour'), userId: z.string(), url: z.string() }),
]);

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

export type ProviderFlow = z.infer<typeof flowSchema>;
