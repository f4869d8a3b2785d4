import type { ReactNode } from 'react';

import { NoticeBar } from '@client/features/notices';
import { ConfirmationDialog, ExpiryWarning, SignInModal } from '@client/features/session';
import { UploadTray } from '@client/features/uploads';

/** What floats above every page. */
export default function Overlays(): ReactNode {
  return (
    <>
      <NoticeBar />
      <UploadTray />
      <ExpiryWarning />
      <ConfirmationDialog />
      <SignInModal />
    </>
  );
}
