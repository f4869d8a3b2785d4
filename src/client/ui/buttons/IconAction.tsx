import IconButton, { type IconButtonProps } from '@mui/material/IconButton';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export type IconActionProps = IconButtonProps & { icon: LucideIcon; label: string };

/** An icon-only button, which therefore requires a label. */
export function IconAction({ icon: Icon, label, ...props }: IconActionProps): ReactNode {
  return (
    <IconButton title={label} aria-label={label} {...props}>
      <Icon />
    </IconButton>
  );
}
