import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { CircleX, Clock } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import { UserText } from '@client/ui/display/UserText';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { useFormats } from '@client/ui/texts/useFormats';
import type { UnsentMail } from '@contract/notifications/mail';

import { useText } from './texts';

const statusStyles = {
  waiting: { tone: 'warning', icon: Clock },
  failed: { tone: 'error', icon: CircleX },
} as const;

interface MailTableProps {
  mails: UnsentMail[];
  onRetry: (mail: UnsentMail) => unknown;
}

export function MailTable({ mails, onRetry }: MailTableProps): ReactNode {
  const t = useText();
  const formats = useFormats();

  const columns: Column<UnsentMail>[] = [
    {
      id: 'subject',
      header: t('subject'),
      isMain: true,
      cell: ({ subject, lastError, attempts }) => (
        <>
          <UserText>{subject}</UserText>
          {lastError && (
            <Typography variant="caption" component="div" color="textSecondary">
              {t('lastError', { count: attempts, error: lastError })}
            </Typography>
          )}
        </>
      ),
    },
    { id: 'to', header: t('to'), cell: ({ to }) => to },
    { id: 'written', header: t('written'), cell: ({ createdAt }) => formats.instant(createdAt) },
    {
      id: 'status',
      header: t('status'),
      cell: ({ status }) => <Badge {...statusStyles[status]}>{t(status)}</Badge>,
    },
    {
      id: 'retry',
      header: t('action'),
      cell: (mail) => (
        <Button size="small" onClick={() => onRetry(mail)}>
          {t('retry')}
        </Button>
      ),
    },
  ];

  return <DataTable label={t('unsent')} columns={columns} rows={mails} />;
}
