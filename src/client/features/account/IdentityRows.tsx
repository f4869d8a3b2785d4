import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import type { Identity } from '@contract/auth/providers';

import { useListIdentitiesQuery, accountApi } from './api';
import { Row } from './Rows';
import { accountActions, selectLinkError } from './slice';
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
  const dispatch = useDispatch();
  const failed = useSelector(selectLinkError);
  const [isAsking, setIsAsking] = useState(false);

  return (
    <Row
      title={name}
      detail={
        failed?.provider === provider ? (
          <ErrorCallout error={failed.error} />
        ) : (
          (label ?? t('notLinked'))
        )
      }
    >
      {label === null ? (
        <Button
          aria-label={t('linkNamed', { name })}
          onClick={() => dispatch(accountActions.linkRequested({ provider }))}
        >
          {t('link')}
        </Button>
      ) : (
        <Button aria-label={t('unlinkNamed', { name })} onClick={() => setIsAsking(true)}>
          {t('unlink')}
        </Button>
      )}
      {isAsking && (
        <MutationDialog
          endpoint={accountApi.endpoints.unlinkIdentity}
          arg={provider}
          question={t('unlinkQuestion', { name })}
          explanation={t('unlinkExplanation')}
          action={t('unlink')}
          onClose={() => setIsAsking(false)}
        />
      )}
    </Row>
  );
}
