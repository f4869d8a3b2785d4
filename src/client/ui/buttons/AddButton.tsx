import Button, { type ButtonProps } from '@mui/material/Button';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';

/** A page's main action, which adds to its list. `to` goes with a router's link as `component`. */
export function AddButton(props: ButtonProps & { to?: string }): ReactNode {
  return <Button variant="contained" color="primary" startIcon={<Plus />} {...props} />;
}
