import type { ReactNode } from 'react';

import { RequiredEnrolment } from '@client/features/account';
import { ProviderButtons } from '@client/features/auth';
import { NoticeBar } from '@client/features/loading';
import { ConfirmationDialog, ExpiryWarning, SignInModal } from '@client/features/session';
import { UploadTray } from '@client/features/uploads';

/** What floats above every page. */
export default function Overlays(): ReactNode {
  return (
    <>
      <NoticeBar />
      <UploadTray />
      <ExpiryWarning />
      <RequiredEnrolment />
      <ConfirmationDialog />
      <SignInModal otherMethods={<ProviderButtons />} />
    </>
  );
}
