import { Mail } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const mailFeature = {
  pages: [
    {
      path: '/admin/mail',
      parent: '/admin',
      title: () => pageTitle('mail'),
      icon: Mail,
      permission: 'settings.manage',
      page: () => import('./MailPage'),
    },
  ],
  slots: { homeNotices: [() => import(/* webpackChunkName: 'homeNotices' */ './MailWarning')] },
  writeEvents: ['mail/retried', 'mail/tested'],
  tags: ['Mail'],
} satisfies Feature;
