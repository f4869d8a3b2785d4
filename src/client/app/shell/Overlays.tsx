import type { ReactNode } from 'react';

import { NoticeBar } from '@client/features/notices';
import { SignInModal } from '@client/features/session';

/** What floats above every page. */
export default function Overlays(): ReactNode {
  return (
    <>
      <NoticeBar />
      <SignInModal />
    </>
  );
}
