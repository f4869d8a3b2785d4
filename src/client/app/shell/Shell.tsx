import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import useMediaQuery from '@mui/material/useMediaQuery';
import { PanelLeft } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { useLocation } from 'react-router-dom';

import { LazyPart } from '@client/features/loading';
import { selectIsExpired } from '@client/features/session';
import { IconAction } from '@client/ui/buttons/IconAction';
import { visuallyHidden } from '@client/ui/display/VisuallyHidden';
import { hairline } from '@client/ui/theme/componentStyles';

import { useText } from '../texts';
import { AccountButton } from './AccountButton';
import { Breadcrumbs } from './Breadcrumbs';
import { Sidebar } from './Sidebar';
import { useFocusReturn } from './useFocusReturn';

const loadDrawer = () => import(/* webpackChunkName: 'overlays' */ './SidebarDrawer');

export function Shell({ children }: { children: ReactNode }): ReactNode {
  const t = useText();
  const isExpired = useSelector(selectIsExpired);
  const rememberFocus = useFocusReturn(isExpired);
  const location = useLocation();
  const main = useRef<HTMLElement>(null);
  // The server has no window, and renders for a wide one.
  const isWide = useMediaQuery((theme) => theme.breakpoints.up('md'), {
    noSsr: true,
    defaultMatches: true,
  });
  const [isCollapsed, setIsCollapsed] = useState(false);

  // The drawer is tied to the location where it was opened, so following a link closes it.
  const [drawerLocation, setDrawerLocation] = useState<object | null>(null);
  const hasSidebar = isWide && !isCollapsed;

  return (
    <Box
      inert={isExpired}
      onFocus={rememberFocus}
      sx={{ display: 'flex', filter: isExpired ? 'blur(10px)' : undefined }}
    >
      <Button
        variant="contained"
        color="primary"
        onClick={() => main.current?.focus()}
        sx={{
          position: 'fixed',
          top: 8,
          left: 8,
          zIndex: 'modal',
          '&:not(:focus)': { ...visuallyHidden, p: 0, minHeight: 0 },
        }}
      >
        {t('skipToContent')}
      </Button>

      {hasSidebar && (
        <Box sx={{ position: 'sticky', top: 0, alignSelf: 'flex-start', borderRight: hairline }}>
          <Sidebar />
        </Box>
      )}
      {!isWide && drawerLocation === location && (
        <LazyPart load={loadDrawer} props={{ onClose: () => setDrawerLocation(null) }} />
      )}

      <Box sx={{ flex: 1, minWidth: 0 }}>
        <Box
          component="header"
          sx={{
            display: 'flex',
            alignItems: 'center',
            gap: 1,
            height: 48,
            px: 1.5,
            borderBottom: hairline,
          }}
        >
          <IconAction
            icon={PanelLeft}
            label={t(hasSidebar ? 'hideSidebar' : 'showSidebar')}
            onClick={() => (isWide ? setIsCollapsed(!isCollapsed) : setDrawerLocation(location))}
          />
          <Box sx={{ flex: 1, minWidth: 0 }}>
            <Breadcrumbs />
          </Box>
          <AccountButton />
        </Box>

        <main ref={main} tabIndex={-1}>
          {children}
        </main>
      </Box>
    </Box>
  );
}
