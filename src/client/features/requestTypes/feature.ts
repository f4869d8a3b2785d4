import { Shapes } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const requestTypesFeature = {
  pages: [
    {
      path: '/admin/request-types',
      parent: '/admin',
      title: () => pageTitle('requestTypes'),
      icon: Shapes,
      permission: 'types.manage',
      page: () => import('./RequestTypesPage'),
      children: [
        {
          path: '/admin/request-types/new',
          title: () => pageTitle('newType'),
          page: () => import('./TypeEditorPage'),
        },
        {
          path: '/admin/request-types/:key/edit',
          title: () => pageTitle('edit'),
          page: () => import('./TypeEditorPage'),
        },
      ],
    },
  ],
  writeEvents: ['requestTypes/tried', 'requestTypes/saved'],
} satisfies Feature;
