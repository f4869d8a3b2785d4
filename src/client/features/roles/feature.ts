import { ShieldCheck } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const rolesFeature = {
  pages: [
    {
      path: '/admin/roles',
      parent: '/admin',
      title: () => pageTitle('roles'),
      icon: ShieldCheck,
      permission: 'roles.manage',
      page: () => import('./RolesPage'),
    },
  ],
  writeEvents: ['roles/saved', 'roles/deleted'],
  tags: ['Roles'],
  liveEvents: { roles: () => ['Roles', 'Users'] },
} satisfies Feature;
