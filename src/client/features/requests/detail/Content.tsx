import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { DownloadAction, StoredFileRow } from '@client/features/files';
import { FactList } from '@client/ui/display/FactList';
import { FileList } from '@client/ui/display/FileRow';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { LineItemTable } from './LineItemTable';
import { useText } from './texts';
import { useContentFacts } from './useContentFacts';

/** What the author wrote and attached. */
export function Content({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const { definition, description, fields, files, currency } = request;
  const { ofField } = useContentFacts(definition);

  const itemsField = definition.fields.find(({ kind }) => kind === 'lineItems');
  const lines = itemsField && fields[itemsField.name];

  const facts = definition.fields
    .filter((field) => field !== itemsField)
    .map((field) => ofField(field, request))
    .filter(({ text }) => text !== '');

  return (
    <>
      {description && (
        <Typography sx={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          <UserText isBlock>{description}</UserText>
        </Typography>
      )}

      {facts.length > 0 && <FactList facts={facts} />}

      {itemsField && Array.isArray(lines) && (
        <LineItemTable
          label={ofField(itemsField, request).label}
          lines={lines}
          currency={currency}
        />
      )}

      {files.length > 0 && (
        <Section heading={t('attachments')}>
          <FileList>
            {files.map((file) => (
              <StoredFileRow key={file.id} file={file} actions={<DownloadAction file={file} />} />
            ))}
          </FileList>
        </Section>
      )}
    </>
  );
}
