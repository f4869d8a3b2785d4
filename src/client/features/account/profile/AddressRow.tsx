import Button from '@mui/material/Button';
import { useState, type ReactNode } from 'react';
import { useSelector } from 'react-redux';

import { selectSite } from '@client/features/session';
import { textOf } from '@client/ui/forms/fields';
import type { FormValues } from '@contract/forms';

import { useRequestAddressMutation } from '../api';
import { FormDialog } from '../FormDialog';
import { Row } from '../Rows';
import { useText } from '../texts';

export function AddressRow({ email }: { email: string }): ReactNode {
  const t = useText();
  const { canSendMail, strapiUrl } = useSelector(selectSite);
  const canChange = canSendMail && !strapiUrl;
  const [isOpen, setIsOpen] = useState(false);
  const [awaited, setAwaited] = useState<string>();
  const [requestAddress, { isLoading, error, reset }] = useRequestAddressMutation();

  function close(): void {
    setIsOpen(false);
    reset();
  }

  async function submit(values: FormValues): Promise<void> {
    const address = textOf(values.email).trim().toLowerCase();
    const result = await requestAddress(address);

    if (!result.error) {
      setAwaited(address);
      close();
    }
  }

  const detail = (
    <>
      {email}
      {!canChange && <div>{t(strapiUrl ? 'addressInStrapi' : 'addressNeedsMail')}</div>}
      <div aria-live="polite">
        {awaited && awaited !== email && t('addressAwaited', { email: awaited })}
      </div>
    </>
  );

  return (
    <Row title={t('email')} detail={detail}>
      {canChange && <Button onClick={() => setIsOpen(true)}>{t('changeAddress')}</Button>}
      {isOpen && (
        <FormDialog
          title={t('changeAddress')}
          explanation={t('changeAddressAbout')}
          action={t('sendLink')}
          fields={[
            {
              name: 'email',
              kind: 'email',
              label: t('newAddress'),
              required: true,
              autoFocus: true,
            },
          ]}
          isBusy={isLoading}
          error={error}
          onSubmit={submit}
          onClose={close}
        />
      )}
    </Row>
  );
}
