import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useCallback, useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { useParams } from 'react-router-dom';

import { useSaga } from '@client/api/useSaga';
import { CodeForm, selectSession } from '@client/features/session';
import { FailureCallout } from '@client/ui/FailureCallout';
import { GuestCard } from '@client/ui/GuestCard';
import { TextLink } from '@client/ui/TextLink';

import { connectSaga, type Ending } from './connectSaga';
import { useText } from './texts';
import { closeWindow } from './windows';

/** Where a provider sends the browser back to. */
export default function ConnectPage(): ReactNode {
  const t = useText();
  const { provider } = useParams<{ provider: string }>();
  const { status } = useSelector(selectSession);
  const [ending, setEnding] = useState<Ending>();

  useSaga(useCallback(() => connectSaga(provider, setEnding), [provider]));

  if (!ending) {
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
    <GuestCard heading={t(ending.failure ? 'notConnected' : 'connected')}>
      {ending.failure && <FailureCallout failure={ending.failure} />}
      {ending.trip === 'popup' ? (
        <Button size="large" onClick={() => closeWindow()}>
          {t('closeWindow')}
        </Button>
      ) : (
        <TextLink to={ending.trip === 'link' ? '/account' : '/login'}>{t('goBack')}</TextLink>
      )}
    </GuestCard>
  );
}
