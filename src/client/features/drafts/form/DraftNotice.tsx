import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import FormLabel from '@mui/material/FormLabel';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { Callout } from '@client/ui/feedback/Callout';
import type { FormField } from '@client/ui/forms/fields';
import { hairline } from '@client/ui/theme/componentStyles';
import type { FormValue } from '@contract/forms';

import { draftActions, selectDraft, selectOpenedForm, type WithDrafts } from '../slice';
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
