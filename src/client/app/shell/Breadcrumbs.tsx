import Link from '@mui/material/Link';
import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { generatePath, Link as RouterLink } from 'react-router-dom';

import type { PageEntry } from '@client/api/Feature';
import { usePageName } from '@client/ui/pages/pageName';
import { colour } from '@client/ui/theme/componentStyles';

import { useCurrentRoute } from '../routing/useCurrentRoute';
import { useText } from '../texts';

const Trail = styled('ol')({
  display: 'flex',
  margin: 0,
  padding: 0,
  listStyle: 'none',
  whiteSpace: 'nowrap',
  fontSize: '0.8125rem',
  '& li + li::before': { content: '"/" / ""', margin: '0 8px', color: colour('text-secondary') },
});

export function Breadcrumbs(): ReactNode {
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
            <Link component={RouterLink} to={generatePath(path, route.params)} color="textSecondary">
              {nameOf({ path, title })}
            </Link>
          </li>
        ))}
        <li aria-current="page">{route ? nameOf(route) : t('notFound')}</li>
      </Trail>
    </nav>
  );
}
