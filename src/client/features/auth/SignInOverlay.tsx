import type { ReactNode } from 'react';

import { SignInModal } from '@client/features/session';

import { ProviderButtons } from './providers/ProviderButtons';

export default function SignInOverlay(): ReactNode {
  return <SignInModal otherMethods={<ProviderButtons />} />;
}
