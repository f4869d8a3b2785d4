import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { usePasskeyObstacle } from '@client/features/session';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import { accountActions, selectNewPasskey } from '../slice';
import { useText } from '../texts';

/** The button, its error, and why the button is disabled, for a page to lay out. */
export function useAddPasskey(): { button: ReactNode; error: ReactNode; obstacle?: string } {
  const t = useText();
  const obstacle = usePasskeyObstacle();
  const dispatch = useDispatch();
  const { isBusy, error } = useSelector(selectNewPasskey) ?? {};

  return {
    obstacle,
    button: (
      <Button
        disabled={obstacle !== undefined}
        aria-disabled={isBusy || undefined}
        onClick={() => dispatch(accountActions.passkeyRequested({}))}
      >
        {t('addPasskey')}
      </Button>
    ),
    error: error && (
      <ErrorCallout
        error={error}
        message={error.code === 'passkey_exists' ? t('passkeyExists') : undefined}
      />
    ),
  };
}
