import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { Callout } from '@client/ui/feedback/Callout';
import { useText } from '@client/ui/texts/texts';
import { useDescribe } from '@client/ui/texts/useDescribe';

import { failureActions, selectFailures } from './slice';

/** In the main bundle, since it has to work when other chunks do not load. */
export function FailureBanner(): ReactNode {
  const t = useText();
  const describe = useDescribe();
  const dispatch = useDispatch();
  const { crashedSaga, missingParts, isPageMissing } = useSelector(selectFailures);

  if (crashedSaga === null && (missingParts.length === 0 || isPageMissing)) {
    return null;
  }

  const actions = (
    <>
      {crashedSaga === null && (
        <Button size="small" onClick={() => location.reload()}>
          {t('reload')}
        </Button>
      )}
      <Button size="small" onClick={() => dispatch(failureActions.dismissed())}>
        {t('close')}
      </Button>
    </>
  );

  return (
    <Box
      sx={{
        position: 'fixed',
        inset: '8px 8px auto',
        zIndex: 'tooltip',
        maxWidth: 640,
        mx: 'auto',
        borderRadius: 1,
        bgcolor: 'background.paper',
      }}
    >
      <Callout tone="error" action={actions}>
        {describe(
          crashedSaga === null
            ? { code: 'part_missing' }
            : { code: 'saga_crashed', params: { name: crashedSaga } },
        )}
      </Callout>
    </Box>
  );
}
