import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { useFormats } from '@client/ui/texts/useFormats';
import {
  type WebhookAttempt,
  type WebhookDelivery,
  webhookLimits,
} from '@contract/webhooks/webhooks';

import { useText } from './texts';

/** A delivery's last attempt in a line, which opens to show them all. */
export function Attempts({ id, attempts, nextAttemptAt }: WebhookDelivery): ReactNode {
  const t = useText();
  const formats = useFormats();
  const last = attempts.at(-1);
  const describe = ({ outcome, status }: WebhookAttempt): string =>
    t(`outcome.${outcome}`, { status: status ?? '', seconds: webhookLimits.timeoutSeconds });

  return (
    last && (
      <Typography variant="caption" component="details" color="textSecondary">
        <Box component="summary" sx={{ cursor: 'pointer', py: 0.5 }}>
          {t('attempts', { count: attempts.length, outcome: describe(last) })}
        </Box>
        <code>{id}</code>
        <Box component="ol" sx={{ my: 0.5, pl: 2.5 }}>
          {attempts.map((attempt, index) => (
            <li key={index}>
              {t('attempt', {
                instant: formats.instant(attempt.at),
                duration: attempt.durationMs,
                outcome: describe(attempt),
              })}
              <div>
                <UserText>{attempt.detail}</UserText>
              </div>
            </li>
          ))}
        </Box>
        {nextAttemptAt && t('nextAttempt', { instant: formats.instant(nextAttemptAt) })}
      </Typography>
    )
  );
}
