import type { ReactNode } from 'react';

import { SignInCard } from '@client/features/session';

import { ProviderButtons } from './providers/ProviderButtons';

export default function SignInPage(): ReactNode {
  return <SignInCard otherMethods={<ProviderButtons />} />;
}
