import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import FormLabel from '@mui/material/FormLabel';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { Callout } from '@client/ui/feedback/Callout';
import type { FormField } from '@client/ui/forms/fields';
import { useDescribeField } from '@client/ui/texts/useDescribeField';
import { hairline } from '@client/ui/theme/componentStyles';
import type { FormValue } from '@contract/forms';

import {
  draftActions,
  selectDraft,
  selectHasDraft,
  selectIsStorageFailing,
  selectOpenedForm,
  selectOtherCount,
  selectSyncStatus,
  type WithDrafts,
} from '../slice';
import { isPermanent } from '../sync/pushDrafts';
import { useText } from '../texts';
import { valueToText } from '../valueToText';
import { DiscardButton } from './DiscardButton';

interface DraftNoticeProps {
  draftKey: string;
  fields: FormField[];
  readOnly: boolean;
}

/** Above a form: says that a draft was restored or merged, and asks about each conflict. */
export function DraftNotice({ draftKey: key, fields, readOnly }: DraftNoticeProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const form = useSelector((state: WithDrafts) => selectOpenedForm(state, key));
  const conflicts = useSelector((state: WithDrafts) => selectDraft(state, key).conflicts) ?? [];
  const discard = (
    <DiscardButton
      disabled={readOnly}
      onDiscard={() => dispatch(draftActions.discarded({ key }))}
    />
  );

  return (
    <>
      {form?.isRestored && (
        <Callout tone="info" action={discard}>
          {t('restored')}
        </Callout>
      )}
      {(form?.isMerged || conflicts.length > 0) && (
        <Callout tone="warning">{t(conflicts.length > 0 ? 'conflicts' : 'merged')}</Callout>
      )}
      {conflicts.map((name) => (
        <Conflict
          key={name}
          draftKey={key}
          field={fields.find((field) => field.name === name) ?? { name, label: name, kind: 'text' }}
        />
      ))}
    </>
  );
}

function Conflict({ draftKey: key, field }: { draftKey: string; field: FormField }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { values, base } = useSelector((state: WithDrafts) => selectDraft(state, key));
  const { name, label, kind, options } = field;

  function renderSide(keep: 'mine' | 'theirs', value: FormValue | undefined): ReactNode {
    // eslint-disable-next-line architecture/field-kind -- The control of any form, not a request's field.
    const text = kind === 'checkbox' ? t(value ? 'on' : 'off') : valueToText(value, options);

    return (
      <Stack spacing={0.5} sx={{ flex: '1 1 160px', minWidth: 0, alignItems: 'flex-start' }}>
        <Typography variant="caption" color="textSecondary">
          {t(keep)}
        </Typography>
        <Typography
          variant="body2"
          sx={{ flex: 1, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}
        >
          {text || t('blank')}
        </Typography>
        <Button
          size="small"
          onClick={() => dispatch(draftActions.conflictResolved({ key, name, keep }))}
        >
          {t(keep === 'mine' ? 'keepMine' : 'useTheirs')}
        </Button>
      </Stack>
    );
  }

  return (
    <Box
      component="fieldset"
      tabIndex={-1}
      data-conflict
      sx={{ m: 0, p: 1.5, minWidth: 0, border: hairline, borderRadius: 1 }}
    >
      <FormLabel component="legend" sx={{ px: 0.5 }}>
        {t('conflict', { label })}
      </FormLabel>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 2 }}>
        {renderSide('mine', values[name])}
        {renderSide('theirs', base?.values[name])}
      </Box>
    </Box>
  );
}

interface DraftStatusProps {
  draftKey: string;
  isRepeatable: boolean;
}

/** Says where the draft is saved, and offers to discard it or to turn to another. */
export function DraftStatus({ draftKey: key, isRepeatable }: DraftStatusProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const hasDraft = useSelector((state: WithDrafts) => selectHasDraft(state, key));
  const count = useSelector((state: WithDrafts) => selectOtherCount(state, key));
  const form = useSelector((state: WithDrafts) => selectOpenedForm(state, key));

  if (!hasDraft && count === 0) {
    return null;
  }

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1, width: 1 }}>
      {hasDraft && <SavedText draftKey={key} />}
      {count > 0 && (
        <Button size="small" onClick={() => dispatch(draftActions.otherRequested({ key }))}>
          {t('openOther', { count })}
        </Button>
      )}
      {hasDraft && isRepeatable && (
        <Button
          variant="text"
          size="small"
          onClick={() => dispatch(draftActions.anotherStarted({ key }))}
        >
          {t('startAnother')}
        </Button>
      )}
      {/* A restored draft has this button in its notice. */}
      {hasDraft && !form?.isRestored && (
        <DiscardButton onDiscard={() => dispatch(draftActions.discarded({ key }))} />
      )}
    </Box>
  );
}

function SavedText({ draftKey }: { draftKey: string }): ReactNode {
  const t = useText();
  const describe = useDescribeField();
  const isFailing = useSelector(selectIsStorageFailing);
  const sync = useSelector((state: WithDrafts) => selectSyncStatus(state, draftKey));
  const isInAccount = sync?.status === 'saved';
  const withDevice = isInAccount ? 'savedEverywhere' : 'saved';
  const withoutDevice = isInAccount ? 'savedInAccount' : 'notSaved';
  const error = sync?.status === 'failed' && isPermanent(sync.error) && describe(sync.error);

  return (
    <Typography
      variant="caption"
      color={error || (isFailing && !isInAccount) ? 'error' : 'textSecondary'}
      sx={{ flex: '1 1 280px' }}
    >
      {t(isFailing ? withoutDevice : withDevice)}
      {error && (
        <Box component="span" sx={{ display: 'block' }}>
          {error}
        </Box>
      )}
    </Typography>
  );
}
