import { Clock } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const calendarFeature = {
  pages: [
    {
      path: '/admin/calendar',
      parent: '/admin',
      title: () => pageTitle('calendar'),
      icon: Clock,
      permission: 'settings.manage',
      page: () => import('./CalendarPage'),
    },
  ],
  writeEvents: ['calendar/saved'],
  tags: ['Calendar'],
} satisfies Feature;
