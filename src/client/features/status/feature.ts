import { Activity } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const statusFeature = {
  pages: [
    {
      path: '/admin/status',
      parent: '/admin',
      title: () => pageTitle('status'),
      icon: Activity,
      permission: 'settings.manage',
      page: () => import('./StatusPage'),
    },
  ],
  writeEvents: ['jobs/retried'],
  tags: ['Jobs'],
} satisfies Feature;
