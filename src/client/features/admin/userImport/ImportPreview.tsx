import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import type { ImportedUser, ImportError, ImportReport } from '@contract/admin/userImport';
import importErrors from '@locales/en/shared/importErrors';

import { useRoleName } from '../roles/useRoleName';
import { useText } from './texts';

const MAX_ROWS = 100;

export function ImportPreview({
  report: { users, problems, existing },
}: {
  report: ImportReport;
}): ReactNode {
  const t = useText();
  const roleName = useRoleName();
  const hasAccount = new Set(existing);

  const describe = ({ code, params, message }: ImportError): string =>
    code in importErrors ? t(code as keyof typeof importErrors, params) : message;

  const problemColumns: Column<ImportError>[] = [
    { id: 'line', header: t('line'), cell: ({ line }) => line },
    { id: 'problem', header: t('problem'), isMain: true, cell: describe },
  ];

  const userColumns: Column<ImportedUser>[] = [
    { id: 'name', header: t('name'), isMain: true, cell: ({ name }) => name },
    { id: 'email', header: t('email'), cell: ({ email }) => email },
    { id: 'role', header: t('role'), cell: ({ role }) => roleName(role) },
    {
      id: 'account',
      header: t('account'),
      cell: ({ email }) =>
        hasAccount.has(email) ? (
          <Badge tone="neutral">{t('exists')}</Badge>
        ) : (
          <Badge tone="success">{t('new')}</Badge>
        ),
    },
  ];

  return (
    <>
      <FirstRows heading={t('problems')} columns={problemColumns} rows={problems} />
      <FirstRows heading={t('users')} columns={userColumns} rows={users} />
    </>
  );
}

function FirstRows<Row extends object>({
  heading,
  columns,
  rows,
}: {
  heading: string;
  columns: Column<Row>[];
  rows: Row[];
}): ReactNode {
  const t = useText();
  const shown = rows.slice(0, MAX_ROWS).map((row, index) => ({ ...row, id: String(index) }));

  return (
    rows.length > 0 && (
      <Section heading={heading}>
        <Panel sx={{ overflowX: 'auto' }}>
          <DataTable label={heading} columns={columns} rows={shown} />
        </Panel>
        {rows.length > MAX_ROWS && (
          <Typography color="textSecondary">
            {t('more', { count: rows.length - MAX_ROWS })}
          </Typography>
        )}
      </Section>
    )
  );
}
