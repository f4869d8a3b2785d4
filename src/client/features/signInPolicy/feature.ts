import { LogIn } from 'lucide-react';

import type { Feature } from '@client/api/Feature';
import { pageTitle } from '@client/ui/texts/pageTitles';

export const signInPolicyFeature = {
  pages: [
    {
      path: '/admin/sign-in',
      parent: '/admin',
      title: () => pageTitle('signInPolicy'),
      icon: LogIn,
      permission: 'settings.manage',
      page: () => import('./SignInPolicyPage'),
    },
  ],
  writeEvents: ['signInPolicy/saved', 'users/allSignedOut'],
  tags: ['Policy'],
} satisfies Feature;
