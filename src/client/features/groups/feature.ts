import { Users } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const groupsFeature = {
  pages: [
    {
      path: '/admin/groups',
      parent: '/admin',
      title: () => pageTitle('groups'),
      icon: Users,
      permission: 'users.manage',
      page: () => import('./GroupsPage'),
    },
  ],
  writeEvents: ['groups/saved', 'groups/deleted'],
  tags: ['Groups'],
} satisfies Feature;
