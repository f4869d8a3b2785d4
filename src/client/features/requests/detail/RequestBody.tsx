import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { FileArchive, FileText } from 'lucide-react';
import type { ReactNode } from 'react';

import { Panels } from '@client/features/loading';
import { Section } from '@client/ui/display/Section';
import { Callout } from '@client/ui/feedback/Callout';
import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone } from '@client/ui/texts/useFormats';

import { Changes } from './Changes';
import { Content } from './Content';
import { ResponseForm, type ResponseFormProps } from './ResponseForm';
import { Steps } from './Steps';
import { useText } from './texts';
import { Timeline } from './Timeline';

/** All of a request below its title, on its own page or beside a list. */
export function RequestBody({ request, nextId }: ResponseFormProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const previous = request.lastSigned ?? request.previous;
  const watchers = new Intl.ListFormat(language).format(request.watchers.map(({ name }) => name));

  return (
    <>
      {request.isStuck && (
        <Callout tone="warning">{t(request.can.reassign ? 'stuckReassign' : 'stuckWait')}</Callout>
      )}
      {request.onBehalfOf && (
        <Callout tone="info">{t('standingIn', { name: request.onBehalfOf.name })}</Callout>
      )}
      <Steps request={request} />
      {previous && request.status === 'pending' && (
        <Changes request={request} previous={previous} />
      )}
      <Content request={request} />
      <Panels
        key={`panels ${request.id}`}
        slot="requestPage"
        props={{ request: { ...request, type: request.definition.key } }}
      />
      <Section heading={t('timeline')} action={<RecordLinks id={request.id} />}>
        <Timeline entries={request.timeline} />
        {watchers && (
          <Typography variant="body2" color="textSecondary">
            {t('watchers', { names: watchers })}
          </Typography>
        )}
      </Section>
      <ResponseForm key={request.id} request={request} nextId={nextId} />
    </>
  );
}

function RecordLinks({ id }: { id: string }): ReactNode {
  const t = useText();
  const query = new URLSearchParams({ language: useLanguage(), timeZone: localTimeZone() });
  const urlOf = (form: string): string => `/api/requests/${id}/record.${form}?${query.toString()}`;

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'flex-end' }}>
      <Button variant="text" size="small" href={urlOf('pdf')} download startIcon={<FileText />}>
        {t('recordPdf')}
      </Button>
      <Button
        variant="text"
        size="small"
        href={urlOf('zip')}
        download
        title={t('recordZipHint')}
        startIcon={<FileArchive />}
      >
        {t('recordZip')}
      </Button>
    </Box>
  );
}
