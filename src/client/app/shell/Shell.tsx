import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import IconButton from '@mui/material/IconButton';
import Link from '@mui/material/Link';
import { styled } from '@mui/material/styles';
import useMediaQuery from '@mui/material/useMediaQuery';
import { PanelLeft } from 'lucide-react';
import { type FocusEventHandler, type ReactNode, useEffect, useRef, useState } from 'react';
import { useSelector } from 'react-redux';
import { generatePath, Link as RouterLink, useLocation } from 'react-router-dom';

import type { PageEntry } from '@client/api/Feature';
import { LazyPart } from '@client/features/loading';
import { selectIsExpired, selectUser } from '@client/features/session';
import { IconAction } from '@client/ui/buttons/IconAction';
import { Initials } from '@client/ui/display/Initials';
import { visuallyHidden } from '@client/ui/display/VisuallyHidden';
import { usePageName } from '@client/ui/pages/pageName';
import { colour, hairline } from '@client/ui/theme/componentStyles';

import { useCurrentRoute } from '../routes';
import { useText } from '../texts';
import { Sidebar } from './Sidebar';

const Trail = styled('ol')({
  display: 'flex',
  margin: 0,
  padding: 0,
  listStyle: 'none',
  whiteSpace: 'nowrap',
  fontSize: '0.8125rem',
  '& li + li::before': { content: '"/" / ""', margin: '0 8px', color: colour('text-secondary') },
});

const loadMenu = () => import(/* webpackChunkName: 'overlays' */ './AccountMenu');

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

function AccountButton(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  if (!user) {
    return null;
  }

  return (
    <>
      <IconButton
        aria-label={t('accountMenu')}
        aria-haspopup="menu"
        aria-expanded={anchor !== null}
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{ p: 0.5 }}
      >
        <Initials name={user.name} />
      </IconButton>

      {anchor && (
        <LazyPart load={loadMenu} props={{ user, anchor, onClose: () => setAnchor(null) }} />
      )}
    </>
  );
}

/**
 * `inert` drops the focus. Pass the result to `onFocus` to restore it when the page is active
 * again.
 */
function useFocusReturn(isInert: boolean): FocusEventHandler<HTMLElement> {
  const lastFocused = useRef<HTMLElement>(null);

  useEffect(() => {
    if (!isInert) {
      lastFocused.current?.focus({ preventScroll: true });
    }
  }, [isInert]);

  return (event) => {
    lastFocused.current = event.target;
  };
}

function Breadcrumbs(): ReactNode {
  const t = useText();
  const route = useCurrentRoute();
  const named = usePageName();
  const nameOf = ({ path, title }: PageEntry): string =>
    (path === named?.path && named.name) || title();

  return (
    <nav aria-label={t('breadcrumbs')}>
      <Trail>
        {route?.trail.slice(0, -1).map(({ path, title }) => (
          <li key={path}>
            <Link
              component={RouterLink}
              to={generatePath(path, route.params)}
              color="textSecondary"
            >
              {nameOf({ path, title })}
            </Link>
          </li>
        ))}
        <li aria-current="page">{route ? nameOf(route) : t('notFound')}</li>
      </Trail>
    </nav>
  );
}
