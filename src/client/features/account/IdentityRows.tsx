import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';

import { useLinking } from '@client/features/auth';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Identity } from '@contract/auth/providers';

import { useListIdentitiesQuery, useUnlinkIdentityMutation } from './api';
import { Row } from './Rows';
import { useText } from './texts';

export function IdentityRows(): ReactNode {
  const { data, error, refetch } = useListIdentitiesQuery();

  return (
    <>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {data?.items.map((identity) => (
        <IdentityRow key={identity.provider} {...identity} />
      ))}
    </>
  );
}

function IdentityRow({ provider, name, label }: Identity): ReactNode {
  const t = useText();
  const linking = useLinking(provider);
  const [unlink, unlinking] = useUnlinkIdentityMutation();
  const [isAsking, setIsAsking] = useState(false);

  function close(): void {
    setIsAsking(false);
    unlinking.reset();
  }

  return (
    <Row
      title={name}
      detail={linking.error ? <ErrorCallout error={linking.error} /> : (label ?? t('notLinked'))}
    >
      {label === null ? (
        <Button aria-label={t('linkNamed', { name })} onClick={linking.begin}>
          {t('link')}
        </Button>
      ) : (
        <Button aria-label={t('unlinkNamed', { name })} onClick={() => setIsAsking(true)}>
          {t('unlink')}
        </Button>
      )}
      {isAsking && (
        <ConfirmDialog
          question={t('unlinkQuestion', { name })}
          explanation={t('unlinkExplanation')}
          action={t('unlink')}
          isBusy={unlinking.isLoading}
          error={unlinking.error}
          onConfirm={async () => (await unlink(provider)).error ?? close()}
          onClose={close}
        />
      )}
    </Row>
  );
}
