import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { noticeRaised } from '@client/features/loading';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { Section } from '@client/ui/display/Section';

import { useSignEveryoneOutMutation } from './api';
import { useText } from './texts';

export function SignEveryoneOut(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const [isOpen, setIsOpen] = useState(false);
  const [signOut, { isLoading, error }] = useSignEveryoneOutMutation();

  async function confirm(): Promise<void> {
    if (!(await signOut()).error) {
      dispatch(noticeRaised(t('signedOut')));
      setIsOpen(false);
    }
  }

  return (
    <Section
      heading={t('sessions')}
      action={<Button onClick={() => setIsOpen(true)}>{t('signOut')}</Button>}
    >
      <Typography color="textSecondary">{t('sessionsAbout')}</Typography>
      {isOpen && (
        <ConfirmDialog
          question={t('signOutQuestion')}
          explanation={t('signOutAbout')}
          action={t('signOut')}
          isBusy={isLoading}
          error={error}
          onConfirm={confirm}
          onClose={() => setIsOpen(false)}
        />
      )}
    </Section>
  );
}
