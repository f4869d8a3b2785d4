import Drawer from '@mui/material/Drawer';
import type { ReactNode } from 'react';

import { useText } from '../texts';
import { Sidebar } from './Sidebar';

export default function SidebarDrawer({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText();

  return (
    <Drawer open onClose={onClose} slotProps={{ paper: { 'aria-label': t('mainNavigation') } }}>
      <Sidebar />
    </Drawer>
  );
}
