import { Webhook } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const webhooksFeature = {
  pages: [
    {
      path: '/admin/webhooks',
      parent: '/admin',
      title: () => pageTitle('webhooks'),
      icon: Webhook,
      permission: 'settings.manage',
      page: () => import('./WebhooksPage'),
      children: [
        {
          path: '/admin/webhooks/:id',
          title: () => pageTitle('webhook'),
          page: () => import('./WebhookPage'),
        },
      ],
    },
  ],
} satisfies Feature;
