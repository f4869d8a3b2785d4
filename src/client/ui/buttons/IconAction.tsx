import IconButton, { type IconButtonProps } from '@mui/material/IconButton';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export type IconActionProps = IconButtonProps & { icon: LucideIcon; label: string };

/** A button that shows only an icon, and so must have a name. */
export function IconAction({ icon: Icon, label, ...props }: IconActionProps): ReactNode {
  return (
    <IconButton title={label} aria-label={label} {...props}>
      <Icon />
    </IconButton>
  );
}
