import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Stack from '@mui/material/Stack';
import { styled } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router-dom';

import type { PageEntry } from '@client/api/Feature';
import { selectSite, selectUser } from '@client/features/session';
import { Brand } from '@client/ui/display/Brand';
import { colour, tint } from '@client/ui/theme/componentStyles';

import { routes, useCurrentRoute } from '../routes';
import { menuFor } from '../routing/routeEntry';
import { useText } from '../texts';

const SidebarList = styled('ul')({
  display: 'grid',
  gap: 2,
  margin: 0,
  padding: 0,
  listStyle: 'none',
  '& ul': { marginTop: 2, paddingLeft: 16 },
  '& li:has(> button)': { margin: '8px 0' },
  '& ul a': { height: 28, fontWeight: 400 },
});

const rowStyle = {
  width: '100%',
  justifyContent: 'flex-start',
  gap: 1.25,
  px: 1.25,
  height: 32,
  borderRadius: 1,
  typography: 'body1',
  fontWeight: 500,
  color: 'text.secondary',
  '&:hover': { bgcolor: 'action.hover' },
  '&[aria-current]': { color: colour('text-primary'), backgroundColor: tint('text-primary', 8) },
};

export function Sidebar(): ReactNode {
  const t = useText();
  const user = useSelector(selectUser);
  const { hasSampleData } = useSelector(selectSite);
  const trail = (useCurrentRoute()?.trail ?? []).filter(({ icon }) => icon).map(({ path }) => path);

  return (
    <Stack
      component="nav"
      aria-label={t('mainNavigation')}
      spacing={2}
      sx={{
        width: 232,
        height: '100dvh',
        p: 1.5,
        overflowY: 'auto',
        bgcolor: 'background.default',
      }}
    >
      <Box sx={{ px: 0.75 }}>
        <Brand />
      </Box>

      <Box sx={{ flex: 1 }}>
        <SidebarList>
          {menuFor(routes, user).map((entry) => (
            <SidebarItem key={entry.path} entry={entry} trail={trail} />
          ))}
        </SidebarList>
      </Box>

      {hasSampleData && (
        <Typography variant="caption" color="textSecondary" sx={{ px: 1.25 }}>
          {t('sampleData')}
        </Typography>
      )}
    </Stack>
  );
}

interface SidebarItemProps {
  entry: PageEntry;
  /** The paths of the sidebar's entries that lead to the current page, outermost first. */
  trail: string[];
}

function SidebarItem({ entry, trail }: SidebarItemProps): ReactNode {
  const { path, icon: Icon, badge: Badge, children = [] } = entry;

  // A group stays as the user left it, but expands on navigation to one of its pages.
  const currentChild = trail.includes(path) ? trail.at(-1) : undefined;
  const [state, setState] = useState({ isOpen: true, currentChild });

  if (currentChild !== state.currentChild) {
    setState({ isOpen: state.isOpen || currentChild !== undefined, currentChild });
  }

  const label = (
    <>
      {Icon && <Icon />}
      <Box component="span" sx={{ flex: 1, textAlign: 'left' }}>
        {entry.title()}
      </Box>
      {Badge && <Badge />}
    </>
  );

  return (
    <li>
      {entry.page ? (
        <ButtonBase
          component={Link}
          to={path}
          aria-current={trail.at(-1) === path ? 'page' : undefined}
          sx={rowStyle}
        >
          {label}
        </ButtonBase>
      ) : (
        <ButtonBase
          aria-expanded={state.isOpen}
          onClick={() => setState({ ...state, isOpen: !state.isOpen })}
          sx={rowStyle}
        >
          {label}
          {state.isOpen ? <ChevronDown /> : <ChevronRight />}
        </ButtonBase>
      )}

      {state.isOpen && children.length > 0 && (
        <SidebarList>
          {children.map((child) => (
            <SidebarItem key={child.path} entry={child} trail={trail} />
          ))}
        </SidebarList>
      )}
    </li>
  );
}
