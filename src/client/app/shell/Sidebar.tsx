import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectUser, selectSite } from '@client/features/session';
import { Brand } from '@client/ui/display/Brand';

import { routes } from '../routes';
import { menuFor } from '../routing/routeEntry';
import { useCurrentRoute } from '../routing/useCurrentRoute';
import { useText } from '../texts';
import { SidebarItem, SidebarList } from './SidebarItem';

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
