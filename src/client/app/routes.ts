import {
  CheckCheck,
  FileText,
  FolderOpen,
  House,
  Inbox,
  KeyRound,
  LogIn,
  Mail,
  ScrollText,
  Settings,
  Shapes,
  ShieldCheck,
  Stamp,
  Users,
} from 'lucide-react';

import { PendingCount } from '@client/features/requests';

import type { RouteEntry } from './routing/routeEntry';

/** Every page. The router, the sidebar, the breadcrumbs and the tab title all come from here. */
export const routes: RouteEntry[] = [
  {
    path: '/login',
    title: 'signIn',
    access: 'guest',
    page: () => import('@client/features/auth/SignInPage'),
  },
  {
    path: '/connect/:provider',
    title: 'signIn',
    access: 'public',
    page: () => import('@client/features/auth/providers/ConnectPage'),
  },
  {
    path: '/setup',
    title: 'setup',
    access: 'guest',
    page: () => import('@client/features/auth/onboarding/SetupPage'),
  },
  {
    path: '/register',
    title: 'register',
    access: 'guest',
    page: () => import('@client/features/auth/onboarding/RegisterPage'),
  },
  {
    path: '/confirm-registration',
    title: 'register',
    access: 'public',
    page: () => import('@client/features/auth/onboarding/ConfirmRegistrationPage'),
  },
  {
    path: '/accept-invitation',
    title: 'invitation',
    access: 'public',
    page: () => import('@client/features/auth/onboarding/InvitationPage'),
  },
  {
    path: '/forgot-password',
    title: 'forgotPassword',
    access: 'public',
    page: () => import('@client/features/auth/onboarding/ForgotPasswordPage'),
  },
  {
    path: '/reset-password',
    title: 'resetPassword',
    access: 'public',
    page: () => import('@client/features/auth/onboarding/ResetPasswordPage'),
  },
  { path: '/', title: 'home', icon: House, page: () => import('@client/features/home/HomePage') },
  {
    path: '/account',
    title: 'account',
    page: () => import('@client/features/account/AccountPage'),
  },
  {
    path: '/confirm-email',
    title: 'confirmAddress',
    access: 'public',
    page: () => import('@client/features/account/ConfirmAddressPage'),
  },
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
        page: () => import('@client/features/requests/filing/NewRequestPage'),
      },
      {
        path: '/requests/:id',
        title: 'request',
        page: () => import('@client/features/requests/RequestPage'),
        children: [
          {
            path: '/requests/:id/edit',
            title: 'edit',
            permission: 'requests.file',
            page: () => import('@client/features/requests/filing/EditRequestPage'),
          },
        ],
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
        page: () => import('@client/features/requests/approvals/PendingPage'),
      },
      {
        path: '/approvals/processed',
        title: 'processed',
        icon: CheckCheck,
        page: () => import('@client/features/requests/approvals/ProcessedPage'),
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
  {
    path: '/admin',
    title: 'admin',
    icon: Settings,
    children: [
      {
        path: '/admin/users',
        title: 'users',
        icon: Users,
        permission: 'users.manage',
        page: () => import('@client/features/admin/users/UsersPage'),
        children: [
          {
            path: '/admin/users/import',
            title: 'import',
            page: () => import('@client/features/admin/userImport/ImportUsersPage'),
          },
        ],
      },
      {
        path: '/admin/roles',
        title: 'roles',
        icon: ShieldCheck,
        permission: 'roles.manage',
        page: () => import('@client/features/admin/roles/RolesPage'),
      },
      {
        path: '/admin/request-types',
        title: 'requestTypes',
        icon: Shapes,
        permission: 'types.manage',
        page: () => import('@client/features/admin/requestTypes/RequestTypesPage'),
        children: [
          {
            path: '/admin/request-types/new',
            title: 'newType',
            page: () => import('@client/features/admin/requestTypes/TypeEditorPage'),
          },
          {
            path: '/admin/request-types/:key/edit',
            title: 'edit',
            page: () => import('@client/features/admin/requestTypes/TypeEditorPage'),
          },
        ],
      },
      {
        path: '/admin/audit',
        title: 'audit',
        icon: ScrollText,
        permission: 'audit.read',
        page: () => import('@client/features/admin/audit/AuditPage'),
      },
      {
        path: '/admin/sign-in',
        title: 'signInPolicy',
        icon: LogIn,
        permission: 'settings.manage',
        page: () => import('@client/features/admin/signInPolicy/SignInPolicyPage'),
      },
      {
        path: '/admin/providers',
        title: 'providers',
        icon: KeyRound,
        permission: 'settings.manage',
        page: () => import('@client/features/admin/providers/ProvidersPage'),
      },
      {
        path: '/admin/mail',
        title: 'mail',
        icon: Mail,
        permission: 'settings.manage',
        page: () => import('@client/features/admin/mail/MailPage'),
      },
    ],
  },
];
