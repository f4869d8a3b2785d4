import { CheckCheck, FileText, FolderOpen, House, Inbox, Stamp } from 'lucide-react';

import { PendingCount } from '@client/features/approvals';

import type { RouteEntry } from './routing/routeEntry';

/** Every page. The router, the sidebar, the breadcrumbs and the tab title all come from here. */
export const routes: RouteEntry[] = [
  {
    path: '/login',
    title: 'signIn',
    access: 'guest',
    page: () => import('@client/features/session/SignInPage'),
  },
  {
    path: '/setup',
    title: 'setup',
    access: 'guest',
    page: () => import('@client/features/session/SetupPage'),
  },
  { path: '/', title: 'home', icon: House, page: () => import('@client/features/home/HomePage') },
  {
    path: '/requests',
    title: 'requests',
    icon: FileText,
    page: () => import('@client/features/requests/MyRequestsPage'),
    children: [
      {
        path: '/requests/new',
        title: 'newRequest',
        permission: 'requests.file',
        page: () => import('@client/features/requests/NewRequestPage'),
      },
      {
        path: '/requests/:id',
        title: 'request',
        page: () => import('@client/features/requests/RequestPage'),
      },
    ],
  },
  {
    path: '/approvals',
    title: 'myAffairs',
    icon: Stamp,
    permission: 'requests.decide',
    children: [
      {
        path: '/approvals/pending',
        title: 'pending',
        icon: Inbox,
        badge: PendingCount,
        page: () => import('@client/features/approvals/PendingPage'),
      },
      {
        path: '/approvals/processed',
        title: 'processed',
        icon: CheckCheck,
        page: () => import('@client/features/approvals/ProcessedPage'),
      },
    ],
  },
  {
    path: '/files',
    title: 'files',
    icon: FolderOpen,
    permission: 'files.upload',
    page: () => import('@client/features/files/FilesPage'),
  },
];
