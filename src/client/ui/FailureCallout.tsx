import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import type { ApiError } from '@contract/http/apiError';

import { Callout } from './Callout';
import { useText } from './texts/texts';
import { useDescribe } from './texts/useDescribe';

/** RTK Query's hooks may also give a thrown error, which has no code of ours. */
export type AnyFailure = Partial<ApiError>;

export interface FailureProps {
  failure: AnyFailure;
  onRetry?: () => unknown;
}

/** The one way in which a failure is shown. */
export function FailureCallout({ failure, onRetry }: FailureProps): ReactNode {
  const t = useText();
  const describe = useDescribe();
  const { code = 'page_crashed', requestId } = failure;

  const retry = onRetry && (
    <Button size="small" onClick={() => onRetry()}>
      {t('retry')}
    </Button>
  );

  return (
    <Callout tone="error" action={retry}>
      {describe({ ...failure, code })}
      {requestId && (
        <Typography variant="caption" component="div" color="textSecondary">
          {t('reference', { id: requestId })}
        </Typography>
      )}
    </Callout>
  );
}
