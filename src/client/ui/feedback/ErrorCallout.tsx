import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import type { ApiError } from '@contract/http/apiError';

import { useText } from '../texts/texts';
import { useDescribe } from '../texts/useDescribe';
import { Callout } from './Callout';

/** RTK Query's hooks may also return a thrown error, which has no API error code. */
export type AnyError = Partial<ApiError>;

export interface ErrorProps {
  error: AnyError;
  onRetry?: () => unknown;
}

/** Every error is displayed through this component. */
export function ErrorCallout(props: ErrorProps & { message?: string }): ReactNode {
  const { error, onRetry, message } = props;
  const t = useText();
  const describe = useDescribe();
  const { code = 'page_crashed', requestId } = error;

  return (
    <Callout tone="error" button={onRetry && { label: t('retry'), onClick: onRetry }}>
      {message ?? describe({ ...error, code })}
      {requestId && (
        <Typography variant="caption" component="div" color="textSecondary">
          {t('reference', { id: requestId })}
        </Typography>
      )}
    </Callout>
  );
}
