import { KeyRound } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const providersFeature = {
  pages: [
    {
      path: '/admin/providers',
      parent: '/admin',
      title: () => pageTitle('providers'),
      icon: KeyRound,
      permission: 'settings.manage',
      page: () => import('./ProvidersPage'),
    },
  ],
  writeEvents: ['providers/saved', 'providers/tested', 'providers/deleted'],
  tags: ['Providers'],
} satisfies Feature;
