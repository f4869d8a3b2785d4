import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';

import { Initials } from '@client/ui/display/Initials';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { useFormats } from '@client/ui/texts/useFormats';
import type { TimelineEntry } from '@contract/requests/requestDetail';

import { useText } from './texts';

export function Timeline({ entries }: { entries: TimelineEntry[] }): ReactNode {
  const t = useText();
  const formats = useFormats();

  return (
    <Stack component="ol" spacing={1.5} sx={{ m: 0, p: 0, listStyle: 'none' }}>
      {entries.map(({ id, kind, actor, assignee, onBehalfOf, isSigned, comment, at }) => (
        <Stack key={id} component="li" direction="row" spacing={1.25}>
          <Initials name={(kind === 'escalated' && assignee ? assignee : actor).name} />
          <Box sx={{ flex: 1, minWidth: 0, pt: '2px' }}>
            <Typography
              sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', columnGap: 1 }}
            >
              {t(`${kind}By`, {
                name: onBehalfOf
                  ? t('actorOnBehalf', { name: actor.name, absentee: onBehalfOf.name })
                  : actor.name,
                assignee: assignee?.name ?? '',
              })}{' '}
              <Typography component="time" dateTime={at} variant="caption" color="textSecondary">
                {formats.instant(at)}
              </Typography>
              {isSigned && (
                <Typography variant="caption" color="textSecondary">
                  <KeyRound style={{ width: 12, height: 12, verticalAlign: -1 }} />{' '}
                  {t('signedWithPasskey')}
                </Typography>
              )}
            </Typography>
            {comment && (
              <Panel
                sx={{ mt: 0.75, px: 1.5, py: 1, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
              >
                <UserText isBlock>{comment}</UserText>
              </Panel>
            )}
          </Box>
        </Stack>
      ))}
    </Stack>
  );
}
