import Button, { type ButtonProps } from '@mui/material/Button';
import type { ReactNode } from 'react';

/** While busy it ignores clicks, but keeps the focus that a disabled button would drop. */
export function SubmitButton({ isBusy, ...props }: ButtonProps & { isBusy: boolean }): ReactNode {
  return (
    <Button
      type="submit"
      variant="contained"
      color="primary"
      aria-disabled={isBusy || undefined}
      onClick={(event) => isBusy && event.preventDefault()}
      {...props}
    />
  );
}
