import { styled } from '@mui/material/styles';

import { colour, inputStyles } from '../../theme/componentStyles';

/**
 * Gives a native input or select, and an icon over it, the look of the forms' fields. MUI's
 * `InputBase` would add 4 KB to the first screen.
 */
export const NativeControl = styled('div')(({ theme }) => ({
  ...theme.typography.body1,
  ...inputStyles.frame,
  position: 'relative',
  display: 'inline-flex',
  alignItems: 'center',
  color: colour('text-primary'),
  lineHeight: '1.4375em',
  '&:focus-within': inputStyles.focused,
  '&:has([aria-invalid=true])': { ...inputStyles.invalid, ...inputStyles.focusedInvalid },
  '& > svg': { position: 'absolute', pointerEvents: 'none' },
  '& > input, & > select': {
    ...inputStyles.input,
    width: '100%',
    minWidth: 0,
    margin: 0,
    border: 0,
    outline: 'none',
    appearance: 'none',
    background: 'none',
    color: 'inherit',
    font: 'inherit',
    '&::-webkit-search-decoration': { appearance: 'none' },
  },
}));
