import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useCallback, useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { useParams } from 'react-router-dom';

import { useSaga } from '@client/api/useSaga';
import { CodeForm, selectSession } from '@client/features/session';
import { TextLink } from '@client/ui/buttons/TextLink';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { connectSaga, type ConnectResult } from './connectSaga';
import { useText } from './texts';

/** The page that a provider redirects back to. */
export default function ConnectPage(): ReactNode {
  const t = useText();
  const { provider } = useParams<{ provider: string }>();
  const { status } = useSelector(selectSession);
  const [result, setResult] = useState<ConnectResult>();

  useSaga({ connectSaga: useCallback(() => connectSaga(provider, setResult), [provider]) });

  if (!result) {
    return (
      <GuestCard heading={t('connecting')}>
        {status === 'secondFactor' ? (
          <CodeForm />
        ) : (
          <Typography color="textSecondary">{t('oneMoment')}</Typography>
        )}
      </GuestCard>
    );
  }

  return (
    <GuestCard heading={t(result.error ? 'notConnected' : 'connected')}>
      {result.error && <ErrorCallout error={result.error} />}
      {result.flow === 'popup' ? (
        <Button size="large" onClick={() => window.close()}>
          {t('closeWindow')}
        </Button>
      ) : (
        <TextLink to={result.flow === 'link' ? '/account' : '/login'}>{t('goBack')}</TextLink>
      )}
    </GuestCard>
  );
}
