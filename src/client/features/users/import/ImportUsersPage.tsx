import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { skipToken } from '@reduxjs/toolkit/query';
import { type ReactNode, useState } from 'react';
import { useSelector } from 'react-redux';
import { Redirect } from 'react-router-dom';

import { hide, reveal } from '@client/api/secrets';
import { selectSite } from '@client/features/session';
import { FileButton } from '@client/ui/buttons/FileButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Select } from '@client/ui/forms/inputs/Select';
import { Page } from '@client/ui/pages/Page';
import { importEncodings, type ImportOptions } from '@contract/admin/userImport';

import { useCopyImportFileMutation, useImportUsersMutation, usePreviewImportQuery } from './api';
import { ColumnTable, ImportPreview } from './ImportPreview';
import { useText } from './texts';

const EXAMPLE = [
  'email,name,role,manager,groups',
  'ann@example.com,Ann Lee,approver,,Finance',
  'bo@example.com,Bo Ek,,Ann Lee,Sales',
].join('\n');

export default function ImportUsersPage(): ReactNode {
  const t = useText();
  const { canSendMail } = useSelector(selectSite);
  const [copyFile, copy] = useCopyImportFileMutation();
  const [options, setOptions] = useState<ImportOptions>({});
  const picked = reveal(copy.originalArgs);
  const chosen = copy.data && { ...options, ...copy.data };
  const preview = usePreviewImportQuery(chosen ?? skipToken);
  const [importFile, result] = useImportUsersMutation();

  // The last preview stays while the next one loads, so that its controls keep the focus.
  const report = chosen && preview.data?.pickId === chosen.pickId ? preview.data : undefined;
  const error = copy.error ?? preview.error ?? result.error;
  const isBusy = preview.isFetching || result.isLoading;
  const hasHiddenRows = report?.notes.some(({ code }) => code.startsWith('hidden_row'));
  const count = report ? report.users.length - report.existing.length : 0;

  function pick([file]: [File, ...File[]]): void {
    void copyFile(hide(file));
    setOptions({});
    result.reset();
  }

  function change(changes: ImportOptions): void {
    setOptions({ ...options, ...changes });
    result.reset();
  }

  if (result.isSuccess) {
    return <Redirect push to="/admin/users" />;
  }

  return (
    <Page heading={t('heading')} subheading={t('explanation')} narrow>
      {!canSendMail && <Callout tone="warning">{t('noMail')}</Callout>}
      {!picked && (
        <Panel
          as="pre"
          sx={{ p: 1.5, fontSize: 12, whiteSpace: 'pre-wrap', bgcolor: 'background.default' }}
        >
          {EXAMPLE}
        </Panel>
      )}

      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1.5 }}>
        <FileButton
          label={t(picked ? 'chooseAnother' : 'choose')}
          accept=".csv,.tsv,.txt,.xlsx"
          onPick={pick}
        />
        <Typography sx={{ flex: 1, overflowWrap: 'anywhere' }}>
          <UserText isFileName>{picked?.name ?? ''}</UserText>
        </Typography>
        {report && report.sheets.length > 1 && (
          <Select
            value={options.sheet ?? report.sheet ?? ''}
            options={[
              ...(report.sheet === null ? [{ value: '', label: t('chooseSheet') }] : []),
              ...report.sheets.map((value) => ({ value, label: value })),
            ]}
            attributes={{ 'aria-label': t('sheet') }}
            onChange={(sheet) => change({ sheet, columns: {} })}
          />
        )}
        {report?.sheets.length === 0 && (
          <Select
            value={options.encoding ?? ''}
            options={[
              { value: '', label: t('detectEncoding') },
              ...importEncodings.map((value) => ({ value, label: value })),
            ]}
            attributes={{ 'aria-label': t('encoding') }}
            onChange={(encoding) =>
              change({ encoding: importEncodings.find((each) => each === encoding) })
            }
          />
        )}
      </Box>

      {error && <ErrorCallout error={error} />}
      {report && report.problems.length > 0 && (
        <Callout tone="error">{t('mendFirst', { count: report.problems.length })}</Callout>
      )}
      {report?.problems.length === 0 && !preview.error && (
        <Callout
          tone="info"
          action={
            count > 0 && (
              <SubmitButton
                isBusy={isBusy}
                onClick={() => isBusy || (chosen && importFile(chosen))}
              >
                {t('import', { count })}
              </SubmitButton>
            )
          }
        >
          {count > 0 ? t('ready') : t(report.users.length > 0 ? 'nobodyNew' : 'nobodyLeft')}
        </Callout>
      )}
      {hasHiddenRows && (
        <Callout
          tone="warning"
          action={
            <Button
              size="small"
              onClick={() => change({ skipHiddenRows: !options.skipHiddenRows })}
            >
              {t(options.skipHiddenRows ? 'includeHidden' : 'skipHidden')}
            </Button>
          }
        >
          {t(options.skipHiddenRows ? 'hiddenSkipped' : 'hiddenIncluded')}
        </Callout>
      )}
      {report && (
        <ImportPreview report={report}>
          {report.columns.length > 0 && (
            <ColumnTable
              columns={report.columns}
              mapping={options.columns ?? {}}
              onChange={(columns) => change({ columns })}
            />
          )}
        </ImportPreview>
      )}
    </Page>
  );
}
