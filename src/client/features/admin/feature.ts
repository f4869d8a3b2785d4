import {
  Activity,
  KeyRound,
  LogIn,
  Mail,
  ScrollText,
  Settings,
  Shapes,
  ShieldCheck,
  User,
  Users,
  Clock,
  Webhook,
} from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const adminFeature = {
  pages: [
    {
      path: '/admin',
      title: () => pageTitle('admin'),
      icon: Settings,
      children: [
        {
          path: '/admin/users',
          title: () => pageTitle('users'),
          icon: User,
          permission: 'users.manage',
          page: () => import('./users/UsersPage'),
          children: [
            {
              path: '/admin/users/import',
              title: () => pageTitle('import'),
              page: () => import('./userImport/ImportUsersPage'),
            },
          ],
        },
        {
          path: '/admin/groups',
          title: () => pageTitle('groups'),
          icon: Users,
          permission: 'users.manage',
          page: () => import('./organisation/GroupsPage'),
        },
        {
          path: '/admin/roles',
          title: () => pageTitle('roles'),
          icon: ShieldCheck,
          permission: 'roles.manage',
          page: () => import('./roles/RolesPage'),
        },
        {
          path: '/admin/request-types',
          title: () => pageTitle('requestTypes'),
          icon: Shapes,
          permission: 'types.manage',
          page: () => import('./requestTypes/RequestTypesPage'),
          children: [
            {
              path: '/admin/request-types/new',
              title: () => pageTitle('newType'),
              page: () => import('./requestTypes/TypeEditorPage'),
            },
            {
              path: '/admin/request-types/:key/edit',
              title: () => pageTitle('edit'),
              page: () => import('./requestTypes/TypeEditorPage'),
            },
          ],
        },
        {
          path: '/admin/calendar',
          title: () => pageTitle('calendar'),
          icon: Clock,
          permission: 'settings.manage',
          page: () => import('./organisation/CalendarPage'),
        },
        {
          path: '/admin/audit',
          title: () => pageTitle('audit'),
          icon: ScrollText,
          permission: 'audit.read',
          page: () => import('./audit/AuditPage'),
        },
        {
          path: '/admin/sign-in',
          title: () => pageTitle('signInPolicy'),
          icon: LogIn,
          permission: 'settings.manage',
          page: () => import('./signInPolicy/SignInPolicyPage'),
        },
        {
          path: '/admin/providers',
          title: () => pageTitle('providers'),
          icon: KeyRound,
          permission: 'settings.manage',
          page: () => import('./providers/ProvidersPage'),
        },
        {
          path: '/admin/mail',
          title: () => pageTitle('mail'),
          icon: Mail,
          permission: 'settings.manage',
          page: () => import('./mail/MailPage'),
        },
        {
          path: '/admin/webhooks',
          title: () => pageTitle('webhooks'),
          icon: Webhook,
          permission: 'settings.manage',
          page: () => import('./webhooks/WebhooksPage'),
          children: [
            {
              path: '/admin/webhooks/:id',
              title: () => pageTitle('webhook'),
              page: () => import('./webhooks/WebhookPage'),
            },
          ],
        },
        {
          path: '/admin/status',
          title: () => pageTitle('status'),
          icon: Activity,
          permission: 'settings.manage',
          page: () => import('./status/StatusPage'),
        },
      ],
    },
  ],
} satisfies Feature;
