import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { Fragment, type ReactNode } from 'react';

import { DownloadAction, StoredFileRow } from '@client/features/files';
import { FactList } from '@client/ui/display/FactList';
import { FileList } from '@client/ui/display/FileRow';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { tint } from '@client/ui/theme/componentStyles';
import { valueOf } from '@contract/requests/kinds/registry';
import type { RequestContent, RequestDetail } from '@contract/requests/requestDetail';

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

/** What has changed since the reader signed, or else in the latest resubmission. */
export function Changes({
  request,
  previous,
}: {
  request: RequestDetail;
  previous: RequestContent;
}): ReactNode {
  const t = useText();
  const { ofEverything } = useContentFacts(request.definition);
  const before = new Map(ofEverything(previous).map(({ id, text }) => [id, text]));

  const changes = ofEverything(request)
    .filter(({ id, text }) => text !== before.get(id))
    .map((fact) => ({
      ...fact,
      text: (
        <>
          <Side element="del" label={t('before')} text={before.get(fact.id)} />
          <Side element="ins" label={t('now')} text={fact.text} />
        </>
      ),
    }));

  return (
    <Section heading={t(request.lastSigned ? 'sinceSigned' : 'changes')}>
      <Panel sx={{ p: 1.5 }}>
        {changes.length > 0 ? (
          <FactList facts={changes} />
        ) : (
          <Typography color="textSecondary">{t('noChanges')}</Typography>
        )}
      </Panel>
    </Section>
  );
}

function Side({
  element,
  label,
  text,
}: {
  element: 'del' | 'ins';
  label: string;
  text?: string;
}): ReactNode {
  const isNew = element === 'ins';

  return (
    text && (
      <Box
        component={element}
        sx={{
          display: 'block',
          width: 'fit-content',
          mb: '2px',
          px: 0.5,
          borderRadius: '3px',
          textDecoration: isNew ? 'none' : 'line-through',
          backgroundColor: tint(isNew ? 'success-main' : 'error-main', 12),
        }}
      >
        <VisuallyHidden>{label} </VisuallyHidden>
        <UserText isBlock>{text}</UserText>
      </Box>
    )
  );
}
