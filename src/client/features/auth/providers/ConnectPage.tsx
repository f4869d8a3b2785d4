import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { CodeForm, selectSession } from '@client/features/session';
import { TextLink } from '@client/ui/buttons/TextLink';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { GuestCard } from '@client/ui/pages/GuestCard';

import { connectSaga } from './connectSaga';
import { selectConnectResult } from './slice';
import { useText } from './texts';

export const sagas = { connectSaga };

/** The page that a provider redirects back to. */
export default function ConnectPage(): ReactNode {
  const t = useText();
  const { status } = useSelector(selectSession);
  const result = useSelector(selectConnectResult);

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
