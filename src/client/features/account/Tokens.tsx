import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { type ReactNode, useState } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { useForm } from '@client/features/outbox';
import { usePermissionTexts } from '@client/features/session';
import { TextToCopy } from '@client/ui/buttons/CopyButton';
import { FormDialog } from '@client/ui/dialogs/FormDialog';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Badge } from '@client/ui/display/Badge';
import { Section } from '@client/ui/display/Section';
import { useFormats } from '@client/ui/texts/useFormats';
import type { ApiToken } from '@contract/auth/account';
import type { User } from '@contract/auth/session';

import { accountApi, useListTokensQuery } from './api';
import { NEW_TOKEN_KEY, tokenForm } from './forms';
import { LoadedRows, Row } from './Rows';
import { useText } from './texts';

export function Tokens({ user }: { user: User }): ReactNode {
  const t = useText();
  const tokens = useListTokensQuery();
  const [isCreating, setIsCreating] = useState(useChosenKey() === NEW_TOKEN_KEY);

  return (
    <Section
      heading={t('tokens')}
      action={<Button onClick={() => setIsCreating(true)}>{t('newToken')}</Button>}
    >
      <LoadedRows query={tokens}>
        {({ items }) =>
          items.length === 0 ? (
            <Row title={t('noTokens')} detail={t('tokensAbout')} />
          ) : (
            items.map((token) => <TokenRow key={token.id} token={token} />)
          )
        }
      </LoadedRows>
      {isCreating && <NewTokenDialog user={user} onClose={() => setIsCreating(false)} />}
    </Section>
  );
}

function TokenRow({ token }: { token: ApiToken }): ReactNode {
  const { id, name, permissions, usedAt, expiresAt, isExpired } = token;
  const t = useText();
  const textsOf = usePermissionTexts();
  const formats = useFormats();
  const [isRevoking, setIsRevoking] = useState(false);
  const facts = [
    t('validUntil', { day: formats.day(expiresAt) }),
    usedAt ? t('lastUsed', { instant: formats.instant(usedAt) }) : t('neverUsed'),
    permissions
      ? permissions.map((key) => textsOf(key).label).join(', ') || t('noPermissions')
      : t('allPermissions'),
  ];

  return (
    <Row
      title={name}
      badge={isExpired && <Badge tone="warning">{t('expired')}</Badge>}
      detail={facts.join(' · ')}
    >
      <Button onClick={() => setIsRevoking(true)}>{t('revoke')}</Button>
      {isRevoking && (
        <MutationDialog
          endpoint={accountApi.endpoints.revokeToken}
          arg={id}
          question={t('revokeQuestion', { name })}
          explanation={t('revokeAbout')}
          action={t('revoke')}
          onClose={() => setIsRevoking(false)}
        />
      )}
    </Row>
  );
}

function NewTokenDialog({ user, onClose }: { user: User; onClose: () => void }): ReactNode {
  const t = useText();
  const textsOf = usePermissionTexts();
  const form = useForm(
    tokenForm(user.permissions.map((value) => ({ value, label: textsOf(value).label }))),
  );

  if (form.response) {
    return (
      <TitledDialog title={t('yourToken')} onClose={onClose}>
        <Typography color="textSecondary">{t('yourTokenAbout')}</Typography>
        <TextToCopy text={form.response.token}>
          <Button variant="contained" color="primary" onClick={onClose}>
            {t('done')}
          </Button>
        </TextToCopy>
      </TitledDialog>
    );
  }

  return <FormDialog {...form} title={t('newToken')} action={t('createToken')} onClose={onClose} />;
}
