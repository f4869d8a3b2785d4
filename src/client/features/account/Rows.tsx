import Box from '@mui/material/Box';
import { styled } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { asUserText } from '@client/ui/display/UserText';
import { QueryView, type QueryViewProps } from '@client/ui/feedback/QueryView';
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

export function LoadedRows<Data>({ query, children }: QueryViewProps<Data>): ReactNode {
  return <QueryView query={query}>{(data) => <Rows>{children(data)}</Rows>}</QueryView>;
}
