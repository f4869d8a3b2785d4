import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import type { RequestDetail } from '@contract/requests/requestDetail';
import { numberOf } from '@contract/requests/requests';
import { localise } from '@contract/requests/requestTypes';

import { StatusBadge } from '../StatusBadge';

export function RequestSummaryLine({ request }: { request: RequestDetail }): ReactNode {
  const formats = useFormats();
  const language = useLanguage();
  const { amount, currency, definition, author } = request;

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '4px 12px' }}>
      <StatusBadge request={request} />
      {amount && (
        <Typography component="data" value={amount} variant="h2" color="textPrimary">
          {formats.money(amount, currency)}
        </Typography>
      )}
      <Typography color="textSecondary">
        <UserText>{localise(definition, definition.name, language)}</UserText>{' '}
        <Box component="span" sx={{ whiteSpace: 'nowrap' }}>
          {numberOf(request)}
        </Box>{' '}
        · <UserText>{author.name}</UserText>
      </Typography>
    </Box>
  );
}
