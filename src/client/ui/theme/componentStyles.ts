import type { ThemeOptions } from '@mui/material/styles';

/** A palette colour as a CSS variable, which follows light and dark without a render. */
export function colour(name: string): string {
  return `var(--mui-palette-${name})`;
}

/** A light tint of a palette colour, as the background for text of that colour. */
export function tint(name: string, percent = 10): string {
  return `color-mix(in srgb, ${colour(name)} ${percent}%, transparent)`;
}

export const hairline = `1px solid ${colour('divider')}`;

const focusRing = { outline: `2px solid ${colour('primary-main')}`, outlineOffset: 1 };
export const floating = { border: hairline, boxShadow: '0 10px 32px rgb(10 12 30 / 0.14)' };

/** Shared by MUI's inputs and by `NativeControl`. */
export const inputStyles = {
  frame: {
    border: `1px solid ${tint('text-primary', 26)}`,
    borderRadius: 6,
    backgroundColor: colour('background-paper'),
    // Safari on a phone zooms in on a field with smaller text, and stays zoomed.
    '@media (pointer: coarse)': { fontSize: 16 },
  },
  invalid: { borderColor: colour('error-main') },
  focused: { ...focusRing, outlineOffset: -1 },
  focusedInvalid: { outlineColor: colour('error-main') },
  input: {
    padding: '7px 10px',
    borderRadius: 5,
    '&::placeholder': { color: colour('text-secondary'), opacity: 1 },
  },
};

export const componentStyles: ThemeOptions['components'] = {
  MuiCssBaseline: {
    styleOverrides: {
      body: { backgroundColor: colour('background-paper') },
      'td, time, data': { fontVariantNumeric: 'tabular-nums' },
      ':focus-visible': focusRing,
      'input, textarea, [data-block]': { unicodeBidi: 'plaintext' },
      '[data-block]': { display: 'block', whiteSpace: 'pre-wrap', textAlign: 'start' },
      'h1:focus, main:focus': { outline: 'none' },
      '.lucide': { width: 16, height: 16, flexShrink: 0 },
      '@media (prefers-reduced-motion: reduce)': {
        '*': { animationDuration: '0s !important', transitionDuration: '0s !important' },
      },
    },
  },
  MuiButtonBase: {
    defaultProps: { disableRipple: true },
    styleOverrides: { root: { '&.Mui-focusVisible': focusRing } },
  },
  MuiButton: {
    defaultProps: { disableElevation: true, variant: 'outlined', color: 'inherit' },
    styleOverrides: {
      root: {
        minHeight: 32,
        minWidth: 0,
        padding: '4px 12px',
        flexShrink: 0,
        whiteSpace: 'nowrap',
        '&.MuiButton-outlined': { borderColor: tint('text-primary', 18) },
        '&[aria-disabled=true]': { opacity: 0.75, cursor: 'progress' },
      },
      sizeSmall: { minHeight: 28, padding: '2px 8px', fontSize: '0.8125rem' },
      sizeLarge: { minHeight: 38, fontSize: '0.875rem' },
      startIcon: { marginLeft: -2, marginRight: 6 },
    },
  },
  MuiIconButton: { styleOverrides: { root: { borderRadius: 6, padding: 7 } } },
  MuiLink: { defaultProps: { underline: 'hover' } },
  MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
  MuiDialog: { styleOverrides: { paper: { ...floating, borderRadius: 12 } } },
  MuiMenu: { styleOverrides: { paper: floating, list: { padding: 4 } } },
  MuiMenuItem: {
    styleOverrides: { root: { gap: 10, borderRadius: 4, padding: '6px 10px', minHeight: 32 } },
  },
  MuiInputBase: {
    styleOverrides: {
      root: {
        ...inputStyles.frame,
        '&.Mui-error': inputStyles.invalid,
        '&.Mui-focused': inputStyles.focused,
        '&.Mui-focused.Mui-error': inputStyles.focusedInvalid,
        '&.MuiInputBase-multiline': { padding: '7px 10px' },
        '&.MuiInputBase-multiline .MuiInputBase-input': { padding: 0 },
      },
      input: inputStyles.input,
    },
  },
  MuiFormLabel: {
    styleOverrides: {
      root: {
        fontSize: '0.8125rem',
        fontWeight: 500,
        '&, &.Mui-focused, &.Mui-error': { color: colour('text-primary') },
      },
    },
  },
  MuiFormHelperText: { styleOverrides: { root: { margin: '4px 0 0' } } },
  MuiLinearProgress: { styleOverrides: { root: { borderRadius: 2 } } },
  MuiTableCell: {
    styleOverrides: {
      root: { borderBottom: hairline, padding: '9px 12px' },
      head: { color: colour('text-secondary'), fontSize: '0.75rem', padding: '6px 12px' },
    },
  },
};
