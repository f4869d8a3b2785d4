import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { FilePen } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Link as RouterLink } from 'react-router-dom';

import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { UserText } from '@client/ui/display/UserText';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Page } from '@client/ui/pages/Page';
import { pageTitle } from '@client/ui/texts/pageTitles';
import { useFormats } from '@client/ui/texts/useFormats';
import { limits } from '@contract/limits';

import { DiscardButton } from '../form/DiscardButton';
import { changedNames } from '../merge';
import { draftActions } from '../slice';
import { useText } from '../texts';
import { valueToText } from '../valueToText';
import { draftListSaga, formOf } from './draftListSaga';
import { discardedFromList, draftListSlice, keptFromList, type ListedDraft } from './slice';

export const sagas = { draftListSaga };

export default function DraftsPage(): ReactNode {
  const t = useText();
  const drafts = useSelector(draftListSlice.selectors.selectDraftList);

  return (
    <Page narrow heading={pageTitle('drafts')} subheading={t('about', { days: limits.draftDays })}>
      {drafts?.length === 0 && (
        <Panel>
          <EmptyState icon={FilePen} title={t('noDrafts')} hint={t('noDraftsHint')} />
        </Panel>
      )}
      {drafts?.map((draft) => (
        <DraftCard key={draft.id} draft={draft} />
      ))}
    </Page>
  );
}

function DraftCard({ draft }: { draft: ListedDraft }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const dispatch = useDispatch();
  const headingId = useId();
  const { key, id, values, base, files, uploads = [], savedAt, expiresAt, expiresSoon } = draft;
  const { title, path } = formOf(draft);
  const typed = changedNames(base?.values ?? {}, values).map((name) => valueToText(values[name]));
  const lines = [...typed, ...[...files, ...uploads].map(({ name }) => name)].filter(Boolean);

  return (
    <Panel role="group" aria-labelledby={headingId} sx={{ p: 2 }}>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>
        <Box sx={{ flex: '1 1 200px', minWidth: 0, overflowWrap: 'anywhere' }}>
          <Typography id={headingId} variant="h2">
            <Link
              component={RouterLink}
              to={path}
              onClick={() => dispatch(draftActions.chosen({ key, id }))}
            >
              <UserText>{title}</UserText>
            </Link>
          </Typography>
          <Typography variant="caption" color="textSecondary">
            {t(expiresAt ? 'changedAt' : 'changedHereAt', {
              instant: formats.instant(new Date(savedAt).toISOString()),
            })}
          </Typography>
        </Box>
        {expiresAt && expiresSoon && (
          <>
            <Badge tone="warning">{t('expires', { day: formats.day(expiresAt) })}</Badge>
            <Button size="small" onClick={() => dispatch(keptFromList({ key, id }))}>
              {t('keep')}
            </Button>
          </>
        )}
        <DiscardButton
          aria-describedby={headingId}
          onDiscard={() => dispatch(discardedFromList({ key, id }))}
        />
      </Box>
      {/* The text can be copied from here even if its form no longer opens. */}
      <Typography
        variant="body2"
        tabIndex={0}
        sx={{
          mt: 1,
          maxHeight: 100,
          overflowY: 'auto',
          whiteSpace: 'pre-wrap',
          overflowWrap: 'anywhere',
        }}
      >
        {lines.join('\n')}
      </Typography>
    </Panel>
  );
}
