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
  slots: { homeNotices: [() => import(/* webpackChunkName: 'homeNotices' */ './WebhookWarning')] },
  writeEvents: [
    'webhooks/added',
    'webhooks/changed',
    'webhooks/secretRotated',
    'webhooks/deleted',
    'webhooks/tested',
    'webhooks/resent',
  ],
  tags: ['Webhooks'],
  liveEvents: { webhooks: () => ['Webhooks'] },
} satisfies Feature;
