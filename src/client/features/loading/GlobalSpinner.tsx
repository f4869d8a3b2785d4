import { keyframes, styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { useText } from '@client/ui/texts/texts';
import { colour, tint } from '@client/ui/theme/componentStyles';

import { selectIsSpinnerShown } from './slice';

const sweep = keyframes({ from: { translate: '-100%' }, to: { translate: '250%' } });

// Not MUI's LinearProgress, which nothing else on the first screen needs.
const Bar = styled('div')({
  position: 'fixed',
  inset: '0 0 auto',
  zIndex: 2000,
  height: 3,
  overflow: 'hidden',
  backgroundColor: tint('primary-main', 30),
  '&::before': {
    content: '""',
    display: 'block',
    width: '40%',
    height: '100%',
    backgroundColor: colour('primary-main'),
    '@media (prefers-reduced-motion: no-preference)': {
      animation: `${sweep} 1.4s ease-in-out infinite`,
    },
  },
});

export function GlobalSpinner(): ReactNode {
  return useSelector(selectIsSpinnerShown) && <Spinner />;
}

/** A bar along the top of the window, which leaves the page usable. */
function Spinner(): ReactNode {
  const t = useText();

  // It is outside every landmark, where only a live region may be.
  return <Bar role="progressbar" aria-label={t('loading')} aria-live="polite" />;
}
