import GlobalStyles from '@mui/material/GlobalStyles';
import type { ReactNode } from 'react';

const styles = {
  '@page': { margin: '18mm' },
  '@media print': {
    // The shell, and whatever floats over the page.
    'body :not(main, main *, :has(main))': { display: 'none !important' },
    'main :is(form, .MuiButton-root, .MuiIconButton-root)': { display: 'none !important' },
    'main > *': { maxWidth: 'none !important', padding: '0 !important' },
    // Paper is white in either theme.
    ':root': { colorScheme: 'light !important' },
    'body, body *': {
      color: '#000 !important',
      background: 'none !important',
      borderColor: '#bbb !important',
    },
    'main :is(li, tr)': { breakInside: 'avoid' },
    'main h2': { breakAfter: 'avoid' },
  },
};

/** Prints the page's content alone, without its controls. */
export function PrintStyles(): ReactNode {
  return <GlobalStyles styles={styles} />;
}
