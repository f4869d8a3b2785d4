import Box from '@mui/material/Box';
import { styled } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { asUserText } from '@client/ui/display/UserText';
import { ErrorCallout, type AnyError } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { hairline } from '@client/ui/theme/componentStyles';

export const Rows = styled(Panel)({ '& > * + *': { borderTop: hairline } });

interface RowProps {
  title: string;
  badge?: ReactNode;
  detail?: ReactNode;
  /** The row's buttons. */
  children?: ReactNode;
}

export function Row({ title, badge, detail, children }: RowProps): ReactNode {
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1, px: 2, py: 1.5 }}>
      <Box sx={{ flex: '1 1 160px', minWidth: 0, overflowWrap: 'anywhere' }}>
        <Typography component="h3" sx={{ fontWeight: 500 }}>
          {asUserText(title)} {badge}
        </Typography>
        <Typography component="div" variant="body2" color="textSecondary">
          {asUserText(detail)}
        </Typography>
      </Box>
      {children && <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>{children}</Box>}
    </Box>
  );
}

interface LoadedRowsProps<Data> {
  query: { data?: Data; error?: AnyError; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

export function LoadedRows<Data>({ query, children }: LoadedRowsProps<Data>): ReactNode {
  const { data, error, refetch } = query;

  return (
    <>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {data && <Rows>{children(data)}</Rows>}
      {!data && !error && <Placeholder />}
    </>
  );
}
