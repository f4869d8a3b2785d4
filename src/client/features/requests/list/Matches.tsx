import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { useFormats } from '@client/ui/texts/useFormats';
import type { RequestSummary } from '@contract/requests/requests';

import { useText } from './texts';

/** Where a search matched. The row already shows the title and the number. */
export default function Matches({
  request: { matches = [], currency },
}: {
  request: RequestSummary;
}): ReactNode {
  const t = useText();
  const formats = useFormats();

  return matches.map(
    ({ place, text }) =>
      place !== 'title' &&
      place !== 'number' && (
        <Typography key={place} variant="caption" component="div">
          {t(`in.${place}`)}{' '}
          <UserText isFileName={place === 'attachment'}>
            {place === 'amount' ? formats.money(text, currency) : text}
          </UserText>
        </Typography>
      ),
  );
}
