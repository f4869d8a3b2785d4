import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';
import { useHistory } from 'react-router-dom';

import { useThunkDispatch } from '@client/api/useThunkDispatch';
import { noticeRaised } from '@client/features/loading';
import { FileButton } from '@client/ui/buttons/FileButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Panel } from '@client/ui/display/Panel';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Select } from '@client/ui/forms/inputs/Select';
import { Page } from '@client/ui/pages/Page';
import { importEncodings } from '@contract/admin/userImport';
import type { ApiError } from '@contract/http/apiError';

import { useImportUsersMutation } from './api';
import { ImportPreview } from './ImportPreview';
import { storeImportFile, IMPORT_FILE_ID } from './storeImportFile';
import { useText } from './texts';

const EXAMPLE = 'email,name,role\nann@example.com,Ann Lee,approver';

export default function ImportUsersPage(): ReactNode {
  const t = useText();
  const dispatch = useThunkDispatch();
  const history = useHistory();
  const [picked, setPicked] = useState<{ name: string; encoding: string; error?: ApiError }>();
  const [readFile, preview] = useImportUsersMutation();
  const [importFile, result] = useImportUsersMutation();

  const report = picked?.error || preview.isLoading ? undefined : preview.data;
  const error = picked?.error ?? preview.error ?? result.error;
  const count = report ? report.users.length - report.existing.length : 0;

  function show(name: string, encoding: string): void {
    setPicked({ name, encoding });
    result.reset();
    void readFile({ fileId: IMPORT_FILE_ID, encoding, dryRun: true });
  }

  async function pick([file]: [File, ...File[]]): Promise<void> {
    const fileError = await dispatch(storeImportFile(file));

    if (fileError) {
      setPicked({ name: file.name, encoding: '', error: fileError });
    } else {
      show(file.name, '');
    }
  }

  async function confirm(): Promise<void> {
    const { data } = await importFile({
      fileId: IMPORT_FILE_ID,
      encoding: picked?.encoding ?? '',
      dryRun: false,
    });

    if (data) {
      dispatch(noticeRaised(t('imported', { count: data.users.length - data.existing.length })));
      history.push('/admin/users');
    }
  }

  return (
    <Page heading={t('heading')} subheading={t('explanation')} narrow>
      {!picked && (
        <Panel as="pre" sx={{ p: 1.5, whiteSpace: 'pre-wrap', bgcolor: 'background.default' }}>
          {EXAMPLE}
        </Panel>
      )}

      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1.5 }}>
        <FileButton
          label={t(picked ? 'chooseAnother' : 'choose')}
          accept=".csv,.tsv,.txt,.xlsx"
          onPick={pick}
        />
        <Typography sx={{ flex: 1, overflowWrap: 'anywhere' }}>{picked?.name}</Typography>
        {report && picked && (
          <Select
            value={picked.encoding}
            options={[
              { value: '', label: t('detectEncoding') },
              ...importEncodings.map((value) => ({ value, label: value })),
            ]}
            attributes={{ 'aria-label': t('encoding') }}
            onChange={(encoding) => show(picked.name, encoding)}
          />
        )}
      </Box>

      {error && <ErrorCallout error={error} />}
      {report && report.problems.length > 0 && (
        <Callout tone="error">{t('mendFirst', { count: report.problems.length })}</Callout>
      )}
      {report?.problems.length === 0 && (
        <Callout
          tone="info"
          action={
            count > 0 && (
              <SubmitButton isBusy={result.isLoading} onClick={() => result.isLoading || confirm()}>
                {t('import', { count })}
              </SubmitButton>
            )
          }
        >
          {t(count > 0 ? 'ready' : 'nobodyNew')}
        </Callout>
      )}
      {report && <ImportPreview report={report} />}
    </Page>
  );
}
