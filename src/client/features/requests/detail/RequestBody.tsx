import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { FileArchive, FileText, KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';

import { Panels } from '@client/features/loading';
import { Initials } from '@client/ui/display/Initials';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone, useFormats } from '@client/ui/texts/useFormats';
import type { RequestDetail, TimelineEntry } from '@contract/requests/requestDetail';
import { numberOf } from '@contract/requests/requests';
import { localise } from '@contract/requests/requestTypes';

import { StatusBadge } from '../StatusBadge';
import { Changes, Content } from './Content';
import { ResponseForm, type ResponseFormProps } from './ResponseForm';
import { Steps } from './Steps';
import { useText } from './texts';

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

function Timeline({ entries }: { entries: TimelineEntry[] }): ReactNode {
  const t = useText();
  const formats = useFormats();

  return (
    <Stack component="ol" spacing={1.5} sx={{ m: 0, p: 0, listStyle: 'none' }}>
      {entries.map(({ id, kind, actor, assignee, onBehalfOf, isSigned, comment, at }) => (
        <Stack key={id} component="li" direction="row" spacing={1.25}>
          <Initials name={(kind === 'escalated' && assignee ? assignee : actor).name} />
          <Box sx={{ flex: 1, minWidth: 0, pt: '2px' }}>
            <Typography
              sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', columnGap: 1 }}
            >
              {t(`${kind}By`, {
                name: onBehalfOf
                  ? t('actorOnBehalf', { name: actor.name, absentee: onBehalfOf.name })
                  : actor.name,
                assignee: assignee?.name ?? '',
              })}{' '}
              <Typography component="time" dateTime={at} variant="caption" color="textSecondary">
                {formats.instant(at)}
              </Typography>
              {isSigned && (
                <Typography variant="caption" color="textSecondary">
                  <KeyRound style={{ width: 12, height: 12, verticalAlign: -1 }} />{' '}
                  {t('signedWithPasskey')}
                </Typography>
              )}
            </Typography>
            {comment && (
              <Panel
                sx={{ mt: 0.75, px: 1.5, py: 1, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
              >
                <UserText isBlock>{comment}</UserText>
              </Panel>
            )}
          </Box>
        </Stack>
      ))}
    </Stack>
  );
}

export function RequestSummaryLine({ request }: { request: RequestDetail }): ReactNode {
  const formats = useFormats();
  const language = useLanguage();
  const { amount, currency, definition, author } = request;

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '4px 12px' }}>
      <StatusBadge request={request} />
      {amount && (
        <Typography component="data" value={amount} variant="h2" color="textPrimary">
          {formats.money(amount, currency)}
        </Typography>
      )}
      <Typography color="textSecondary">
        <UserText>{localise(definition, definition.name, language)}</UserText>{' '}
        <Box component="span" sx={{ whiteSpace: 'nowrap' }}>
          {numberOf(request)}
        </Box>{' '}
        · <UserText>{author.name}</UserText>
      </Typography>
    </Box>
  );
}
