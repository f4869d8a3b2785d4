import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

const LINE_WIDTHS = ['46%', '62%', '38%', '54%'];

/** A loading skeleton. The global spinner announces the wait to screen readers. */
export function Placeholder(): ReactNode {
  return (
    <Box aria-busy sx={{ display: 'grid', gap: 3, p: 2.5 }}>
      {LINE_WIDTHS.map((width) => (
        <Box key={width} sx={{ width, height: 12, borderRadius: 1, bgcolor: 'action.hover' }} />
      ))}
    </Box>
  );
}
