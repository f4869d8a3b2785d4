import { ScrollText } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const auditFeature = {
  pages: [
    {
      path: '/admin/audit',
      parent: '/admin',
      title: () => pageTitle('audit'),
      icon: ScrollText,
      permission: 'audit.read',
      page: () => import('./AuditPage'),
    },
  ],
  tags: ['Audit'],
  liveEvents: { audit: () => ['Audit'] },
} satisfies Feature;
