import Link from '@mui/material/Link';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

interface TextLinkProps {
  to: string;
  /** Use this where leaving the page would lose work. */
  inNewTab?: boolean;
  children: ReactNode;
}

/** A standalone link to another page, such as below a form. */
export function TextLink({ to, inNewTab, children }: TextLinkProps): ReactNode {
  return (
    <Link
      component={RouterLink}
      to={to}
      target={inNewTab ? '_blank' : undefined}
      variant="body2"
      sx={{ width: 'fit-content' }}
    >
      {children}
    </Link>
  );
}
