import { CheckCheck, FileText, Inbox, Stamp, Bell } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

import { PendingCount } from './approvals/PendingCount';
import { decisionMade, decisionSaga, decisionsMadeInBulk } from './decisions/decisionSaga';
import { decisionsSlice, reviewSlice } from './decisions/slice';
import { filingSaga } from './filing/filingSaga';
import { filingSlice } from './filing/slice';
import { UnreadCount } from './inbox/UnreadCount';

export const requestsFeature = {
  pages: [
    {
      path: '/requests',
      title: () => pageTitle('requests'),
      icon: FileText,
      page: () => import('./MyRequestsPage'),
      children: [
        {
          path: '/requests/new',
          title: () => pageTitle('newRequest'),
          permission: 'requests.file',
          page: () => import('./filing/NewRequestPage'),
        },
        {
          path: '/requests/:id',
          title: () => pageTitle('request'),
          page: () => import('./RequestPage'),
          children: [
            {
              path: '/requests/:id/edit',
              title: () => pageTitle('edit'),
              permission: 'requests.file',
              page: () => import('./filing/EditRequestPage'),
            },
          ],
        },
      ],
    },
    {
      path: '/approvals',
      title: () => pageTitle('myAffairs'),
      icon: Stamp,
      permission: 'requests.decide',
      children: [
        {
          path: '/approvals/pending',
          title: () => pageTitle('pending'),
          icon: Inbox,
          badge: PendingCount,
          page: () => import('./approvals/PendingPage'),
        },
        {
          path: '/approvals/processed',
          title: () => pageTitle('processed'),
          icon: CheckCheck,
          page: () => import('./approvals/ProcessedPage'),
        },
      ],
    },
    {
      path: '/notifications',
      title: () => pageTitle('notifications'),
      icon: Bell,
      badge: UnreadCount,
      page: () => import('./inbox/InboxPage'),
    },
  ],
  slices: [filingSlice, decisionsSlice, reviewSlice],
  sagas: { filingSaga, decisionSaga },
  actions: [decisionMade, decisionsMadeInBulk],
  slots: {
    overlays: [() => import(/* webpackChunkName: 'overlays' */ './approvals/FailedDecisions')],
  },
  writeEvents: [
    'requests/approved',
    'requests/rejected',
    'requests/returned',
    'requests/commented',
    'requests/withdrawn',
    'requests/reassigned',
    'requests/decidedInBulk',
    'requests/signerAdded',
    'requests/cancelled',
    'requests/watched',
    'requests/unwatched',
    'views/saved',
    'views/deleted',
    'notifications/read',
  ],
  tags: ['Requests', 'Request', 'RequestTypes'],
  liveEvents: {
    request: ({ id }) => ['Requests', { type: 'Request', id }],
    requestTypes: () => ['RequestTypes'],
  },
} satisfies Feature;
