import { useState } from 'react';
import { useStore } from 'react-redux';

import type { WithDrafts } from '../slice';

/** The key that was picked in the list of drafts, for a page that has to open its dialog. */
export function useChosenKey(): string | undefined {
  const store = useStore<WithDrafts>();

  return useState(() => store.getState().drafts.chosenKey)[0];
}
