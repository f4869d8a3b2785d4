import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import type { Trial } from '@contract/requests/forecast';
import { numberOf } from '@contract/requests/requests';

import { useText } from './texts';

/** What the unsaved steps would have done to recent requests. Each line opens to list them. */
export function PolicyTrial({ trial: { tried, affected } }: { trial: Trial }): ReactNode {
  const t = useText();

  const byStep = (
    effect: 'skipped' | 'gained' | 'rerouted',
    key: 'wouldSkip' | 'wouldGain' | 'wouldReroute',
  ) =>
    [...new Set(affected.flatMap((request) => request[effect]))].map((step) => {
      const requests = affected.filter((request) => request[effect].includes(step));

      return { requests, text: t(key, { count: requests.length, step }) };
    });

  const stuck = affected.filter(({ isStuck }) => isStuck);
  const lines = [
    ...byStep('skipped', 'wouldSkip'),
    ...byStep('gained', 'wouldGain'),
    ...byStep('rerouted', 'wouldReroute'),
    ...(stuck.length > 0
      ? [{ requests: stuck, text: t('wouldStick', { count: stuck.length }) }]
      : []),
  ];

  return (
    <Callout tone={stuck.length > 0 ? 'warning' : 'info'}>
      {t('tried', { count: tried })} {lines.length === 0 && t('noEffect')}
      {lines.map(({ text, requests }) => (
        <Box
          key={text}
          component="details"
          sx={{ mt: 0.75, '& summary': { cursor: 'pointer', fontWeight: 600 } }}
        >
          <summary>{text}</summary>
          <Box component="ul" sx={{ m: 0, pl: 2.5, maxHeight: 240, overflowY: 'auto' }}>
            {requests.map((request) => (
              <li key={request.id}>
                <Link component={RouterLink} to={`/requests/${request.id}`}>
                  {numberOf(request)} <UserText>{request.title}</UserText>
                </Link>
              </li>
            ))}
          </Box>
        </Box>
      ))}
    </Callout>
  );
}
