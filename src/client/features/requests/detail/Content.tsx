import Typography from '@mui/material/Typography';
import { Fragment, type ReactNode } from 'react';

import { DownloadAction, StoredFileRow } from '@client/features/files';
import { FactList } from '@client/ui/display/FactList';
import { FileList } from '@client/ui/display/FileRow';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import { valueOf } from '@contract/requests/kinds/registry';
import type { RequestDetail } from '@contract/requests/requestDetail';

import { uiOf } from '../types/kinds/registry';
import { useText } from './texts';
import { useContentFacts } from './useContentFacts';

/** What the author wrote and attached. */
export function Content({ request }: { request: RequestDetail }): ReactNode {
  const t = useText();
  const { definition, description, fields, files, currency } = request;
  const { labelOf, ofField } = useContentFacts(definition);

  const facts = definition.fields
    .filter((field) => !uiOf(field).section)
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

      {definition.fields.map((field) => {
        const value = valueOf(field, fields);

        return (
          <Fragment key={field.name}>
            {value !== undefined && uiOf(field).section?.(labelOf(field), value, currency)}
          </Fragment>
        );
      })}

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
