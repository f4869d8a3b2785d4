import Button from '@mui/material/Button';
import type { ReactNode } from 'react';

import { useSecretCall } from '@client/api/useSecretCall';
import { usePasskeyObstacle } from '@client/features/session';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';

import { useText } from '../texts';
import { addPasskeySaga } from './addPasskeySaga';

/** The button, its error, and why the button is disabled, for a page to lay out. */
export function useAddPasskey(): { button: ReactNode; error: ReactNode; obstacle?: string } {
  const t = useText();
  const obstacle = usePasskeyObstacle();
  const { run, isBusy, error } = useSecretCall();

  return {
    obstacle,
    button: (
      <Button
        disabled={obstacle !== undefined}
        aria-disabled={isBusy || undefined}
        onClick={() => isBusy || run(() => addPasskeySaga())}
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
