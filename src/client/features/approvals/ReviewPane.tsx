import Box from '@mui/material/Box';
import Drawer from '@mui/material/Drawer';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';

import {
  RequestActions,
  RequestBody,
  RequestSummaryLine,
  useGetRequestQuery,
} from '@client/features/requests';
import { hairline } from '@client/ui/componentStyles';
import { FailureCallout } from '@client/ui/FailureCallout';
import { IconAction } from '@client/ui/IconAction';
import { Placeholder } from '@client/ui/lists/Placeholder';

import { useText } from './texts';
import type { Review } from './useReview';

/** These keys only move the focus, so that a slip of the finger decides nothing. */
const focusByKey: Partial<Record<string, string>> = {
  a: 'button[value=approve]',
  r: 'button[value=reject]',
  c: 'textarea[name=comment]',
};

export function ReviewPane({ id, review }: { id: string; review: Review }): ReactNode {
  const t = useText();
  const pane = useRef<HTMLDivElement>(null);
  const { previousId, nextId, open, moveOn } = review;

  // The button that was pressed has gone with the last request.
  useLayoutEffect(() => pane.current?.focus(), [id]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target } = event;
    const isOurs =
      target instanceof Element &&
      pane.current?.contains(target) &&
      !target.matches('input, textarea');
    const neighbour = { j: nextId, k: previousId }[key];
    const selector = focusByKey[key];

    if (!isOurs || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }

    if (neighbour) {
      open(neighbour);
    } else if (selector) {
      event.preventDefault();
      pane.current?.querySelector<HTMLElement>(selector)?.focus();
    }
  }

  return (
    <Drawer
      open
      anchor="right"
      onClose={() => open(null)}
      slotProps={{
        paper: {
          ref: pane,
          onKeyDown,
          'aria-label': t('review'),
          sx: { width: 'min(720px, 100vw)' },
        },
      }}
    >
      <Box
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 0.5,
          height: 48,
          flexShrink: 0,
          px: 1.5,
          borderBottom: hairline,
        }}
      >
        <IconAction
          icon={ChevronUp}
          label={t('previous')}
          disabled={!previousId}
          onClick={() => open(previousId ?? id)}
        />
        <IconAction
          icon={ChevronDown}
          label={t('next')}
          disabled={!nextId}
          onClick={() => open(nextId ?? id)}
        />
        <Typography
          variant="caption"
          color="textSecondary"
          sx={{ ml: 1, display: { xs: 'none', sm: 'block' } }}
        >
          {t('keys')}
        </Typography>
        <IconAction
          icon={X}
          label={t('backToList')}
          onClick={() => open(null)}
          sx={{ ml: 'auto' }}
        />
      </Box>

      <OpenRequest key={id} id={id} onDecided={moveOn} />
    </Drawer>
  );
}

function OpenRequest({ id, onDecided }: { id: string; onDecided: () => void }): ReactNode {
  const { data: request, error, refetch } = useGetRequestQuery(id);
  const heading = useRef<HTMLHeadingElement>(null);
  const isLoaded = request !== undefined;

  useEffect(() => heading.current?.focus(), [isLoaded]);

  return (
    <Stack spacing={2.5} sx={{ p: { xs: 2, sm: 3 }, pb: { xs: 10, sm: 10 }, overflowY: 'auto' }}>
      {!request && (error ? <FailureCallout failure={error} onRetry={refetch} /> : <Placeholder />)}

      {request && (
        <>
          <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'flex-start', gap: 1 }}>
            <Box sx={{ flex: '1 1 240px' }}>
              <Typography
                ref={heading}
                variant="h1"
                component="h2"
                tabIndex={-1}
                gutterBottom
                sx={{ overflowWrap: 'anywhere', outline: 'none' }}
              >
                {request.title}
              </Typography>
              <RequestSummaryLine request={request} />
            </Box>
            <RequestActions request={request} />
          </Box>
          <RequestBody request={request} onDecided={onDecided} />
        </>
      )}
    </Stack>
  );
}
