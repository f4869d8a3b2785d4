import { User } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const usersFeature = {
  pages: [
    {
      path: '/admin/users',
      parent: '/admin',
      title: () => pageTitle('users'),
      icon: User,
      permission: 'users.manage',
      page: () => import('./UsersPage'),
      children: [
        {
          path: '/admin/users/import',
          title: () => pageTitle('import'),
          page: () => import('./import/ImportUsersPage'),
        },
      ],
    },
  ],
  writeEvents: [
    'users/handedOver',
    'users/invited',
    'users/edited',
    'users/reinvited',
    'users/resetLinkIssued',
    'users/secondFactorReset',
    'users/signedOut',
    'users/deactivated',
    'users/reactivated',
    'users/importPreviewed',
    'users/imported',
  ],
  tags: ['Users'],
  liveEvents: { users: () => ['Users'] },
} satisfies Feature;
