import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';

import { DownloadAction, StoredFileRow } from '@client/features/files';
import { FailurePage } from '@client/ui/FailurePage';
import { FileList } from '@client/ui/FileRow';
import { Placeholder } from '@client/ui/lists/Placeholder';
import { Page } from '@client/ui/Page';
import { Section } from '@client/ui/Section';
import { useFormats } from '@client/ui/texts/useFormats';

import { useGetRequestQuery } from './api';
import { DecisionForm } from './DecisionForm';
import { StatusBadge } from './StatusBadge';
import { useText } from './texts';
import { Timeline } from './Timeline';

export default function RequestPage(): ReactNode {
  const t = useText();
  const formats = useFormats();
  const { id } = useParams<{ id: string }>();
  const { currentData: request, error, refetch } = useGetRequestQuery(id);

  if (!request) {
    return error ? <FailurePage failure={error} onRetry={refetch} /> : <Placeholder />;
  }

  const facts = (
    <Stack direction="row" spacing={1.5} sx={{ alignItems: 'center' }}>
      <StatusBadge status={request.status} />
      <Typography color="textPrimary" sx={{ fontWeight: 600 }}>
        {formats.money(request.amount, request.currency)}
      </Typography>
      <span>#{request.number}</span>
    </Stack>
  );

  return (
    <Page heading={request.title} subheading={facts} narrow>
      <Typography sx={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
        {request.description || t('noDescription')}
      </Typography>

      {request.files.length > 0 && (
        <Section heading={t('attachments')}>
          <FileList>
            {request.files.map((file) => (
              <StoredFileRow key={file.id} file={file} actions={<DownloadAction file={file} />} />
            ))}
          </FileList>
        </Section>
      )}

      <Section heading={t('timeline')}>
        <Timeline entries={request.timeline} />
      </Section>

      <DecisionForm request={request} />
    </Page>
  );
}
