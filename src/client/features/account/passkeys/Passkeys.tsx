import Button from '@mui/material/Button';
import { type ReactNode, useState } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { OutboxDialog } from '@client/features/outbox';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { Badge } from '@client/ui/display/Badge';
import { Section } from '@client/ui/display/Section';
import { Callout } from '@client/ui/feedback/Callout';
import { useFormats } from '@client/ui/texts/useFormats';
import type { Passkey } from '@contract/auth/passkeys';

import { accountApi, useListPasskeysQuery } from '../api';
import { passkeyNameForm } from '../forms';
import { LoadedRows, Row } from '../Rows';
import { useText } from '../texts';
import { useAddPasskey } from './useAddPasskey';

export function Passkeys(): ReactNode {
  const t = useText();
  const passkeys = useListPasskeysQuery();
  const { button, error, obstacle } = useAddPasskey();

  return (
    <Section heading={t('passkeys')} action={button}>
      {error}
      {obstacle && <Callout tone="info">{obstacle}</Callout>}
      <LoadedRows query={passkeys}>
        {({ items }) =>
          items.length === 0 ? (
            <Row title={t('noPasskeys')} detail={t('passkeysAbout')} />
          ) : (
            items.map((passkey) => <PasskeyRow key={passkey.id} passkey={passkey} />)
          )
        }
      </LoadedRows>
    </Section>
  );
}

function PasskeyRow({ passkey }: { passkey: Passkey }): ReactNode {
  const { name, createdAt, usedAt, formerHost } = passkey;
  const t = useText();
  const formats = useFormats();
  const form = passkeyNameForm(passkey);
  const [isRenaming, setIsRenaming] = useState(useChosenKey() === form.key);
  const [isRemoving, setIsRemoving] = useState(false);
  const facts = [
    t('addedOn', { day: formats.day(createdAt) }),
    usedAt ? t('lastUsed', { instant: formats.instant(usedAt) }) : t('neverUsed'),
    ...(formerHost ? [t('madeFor', { host: formerHost })] : []),
  ];

  return (
    <Row
      title={name}
      badge={formerHost && <Badge tone="warning">{t('unusable')}</Badge>}
      detail={facts.join(' · ')}
    >
      <Button aria-label={t('renameNamed', { name })} onClick={() => setIsRenaming(true)}>
        {t('rename')}
      </Button>
      <Button aria-label={t('removeNamed', { name })} onClick={() => setIsRemoving(true)}>
        {t('remove')}
      </Button>
      {isRenaming && (
        <OutboxDialog form={form} action={t('save')} onClose={() => setIsRenaming(false)} />
      )}
      {isRemoving && (
        <MutationDialog
          endpoint={accountApi.endpoints.removePasskey}
          arg={passkey.id}
          question={t('removePasskeyQuestion', { name })}
          explanation={t('removePasskeyAbout')}
          action={t('remove')}
          onClose={() => setIsRemoving(false)}
        />
      )}
    </Row>
  );
}
