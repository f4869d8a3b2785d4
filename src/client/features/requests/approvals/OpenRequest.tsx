import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { hairline } from '@client/ui/theme/componentStyles';

import { useGetRequestQuery } from '../api';
import { RequestActions } from '../detail/RequestActions';
import { RequestBody, RequestSummaryLine } from '../detail/RequestBody';

/** On large screens, the comment box and decision buttons stay visible below a long request. */
const withPinnedForm = {
  '@media (min-width: 1100px) and (min-height: 640px)': {
    flex: 1,
    pb: 0,
    scrollPaddingBottom: 240,
    '& > *': { flexShrink: 0 },
    '& > form': {
      position: 'sticky',
      bottom: 0,
      maxHeight: '50dvh',
      overflowY: 'auto',
      mt: 'auto',
      mx: -3,
      px: 3,
      py: 2,
      borderTop: hairline,
      bgcolor: 'background.paper',
    },
  },
};

/** The second half of a double click would land on the next request's button. */
function ignoreDoubleClick(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest('button[value]')) {
    event.preventDefault();
  }
}

export function OpenRequest({ id, nextId }: { id: string; nextId: string | null }): ReactNode {
  // Without the query's status, so that the refresh of a prefetched request does not render it again.
  const { request, error, refetch } = useGetRequestQuery(id, {
    selectFromResult: ({ data, error }) => ({ request: data, error }),
  });
  const heading = useRef<HTMLHeadingElement>(null);
  const isLoaded = request !== undefined;

  useEffect(() => heading.current?.focus(), [isLoaded]);

  return (
    <Stack
      useFlexGap
      spacing={2.5}
      onClickCapture={ignoreDoubleClick}
      sx={{ p: { xs: 2, sm: 3 }, pb: { xs: 10, sm: 10 }, overflowY: 'auto', ...withPinnedForm }}
    >
      {!request && (error ? <ErrorCallout error={error} onRetry={refetch} /> : <Placeholder />)}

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
                <UserText>{request.title}</UserText>
              </Typography>
              <RequestSummaryLine request={request} />
            </Box>
            <RequestActions request={request} />
          </Box>
          <RequestBody request={request} nextId={nextId} />
        </>
      )}
    </Stack>
  );
}
