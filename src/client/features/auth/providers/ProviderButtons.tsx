import Button from '@mui/material/Button';
import Divider from '@mui/material/Divider';
import Stack from '@mui/material/Stack';
import { useEffect, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { selectNeedsCode, selectSite } from '@client/features/session';

import { buttonsHidden, providerChosen } from './slice';
import { useText } from './texts';

/** Rendered below a form. Errors are shown as the session's sign-in error. */
export function ProviderButtons(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { providers } = useSelector(selectSite);
  const needsCode = useSelector(selectNeedsCode);

  useEffect(() => () => void dispatch(buttonsHidden()), [dispatch]);

  if (providers.length === 0 || needsCode) {
    return null;
  }

  return (
    <Stack spacing={1}>
      <Divider role="presentation" sx={{ pb: 1, color: 'text.secondary' }}>
        {t('or')}
      </Divider>
      {providers.map((provider) => (
        <Button
          key={provider.id}
          size="large"
          sx={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}
          onClick={() => dispatch(providerChosen(provider))}
        >
          {t('continueWith', { name: provider.name })}
        </Button>
      ))}
    </Stack>
  );
}
