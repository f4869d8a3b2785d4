import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { colour, hairline, tint } from '../theme/componentStyles';
import { VisuallyHidden } from './VisuallyHidden';

export interface Bar {
  label: string;
  /** Only for the bar's height. */
  size: number;
  /** Shown above the bar, where there is little room. */
  shortText: string;
  exactText: string;
}

const HEIGHT = 112;

/** A few bars, which a screen reader reads as a list. The last (current) one is highlighted. */
export function BarChart({ label, bars }: { label: string; bars: Bar[] }): ReactNode {
  const largest = Math.max(...bars.map(({ size }) => size)) || 1;

  return (
    <Box
      component="ol"
      aria-label={label}
      sx={{ display: 'flex', alignItems: 'flex-end', m: 0, p: 0, listStyle: 'none' }}
    >
      {bars.map((bar, index) => (
        <Box
          key={bar.label}
          component="li"
          title={bar.exactText}
          sx={{ position: 'relative', flex: 1, minWidth: 0, textAlign: 'center' }}
        >
          <VisuallyHidden>
            {bar.label}: {bar.exactText}
          </VisuallyHidden>

          <div aria-hidden>
            <Typography component="data" variant="caption" sx={{ whiteSpace: 'nowrap' }}>
              {bar.shortText}
            </Typography>
            <Box
              style={{ height: Math.ceil((HEIGHT * bar.size) / largest) }}
              sx={{
                width: '56%',
                mx: 'auto',
                borderRadius: '4px 4px 0 0',
                backgroundColor:
                  index === bars.length - 1 ? colour('primary-main') : tint('primary-main', 64),
              }}
            />
            <Typography
              variant="caption"
              component="div"
              color="textSecondary"
              sx={{ pt: 0.5, borderTop: hairline }}
            >
              {bar.label}
            </Typography>
          </div>
        </Box>
      ))}
    </Box>
  );
}
