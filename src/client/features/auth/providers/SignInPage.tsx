import type { ReactNode } from 'react';

import { SignInCard } from '@client/features/session';

import { ProviderButtons } from './ProviderButtons';

export default function SignInPage(): ReactNode {
  return <SignInCard otherWays={<ProviderButtons />} />;
}
