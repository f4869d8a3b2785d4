import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { useHistory } from 'react-router-dom';

import { useDraft } from '@client/features/drafts';
import { useGroupOptions } from '@client/features/groups';
import { noticeRaised } from '@client/features/loading';
import { useRoleName, useRoleOptions } from '@client/features/roles';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import type { AnyError } from '@client/ui/feedback/ErrorCallout';
import { errorsWithin, flagOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { parseFields } from '@client/ui/forms/parseFields';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import type { FormValues } from '@contract/forms';
import { DEFAULT_CURRENCY } from '@contract/requests/money';
import { localise, type RequestType, type TypeDefinition } from '@contract/requests/requestTypes';
import type { Role } from '@contract/users/roles';

import { useSaveRequestTypeMutation, useTryPolicyMutation } from './api';
import { editorFields } from './editorFields';
import { startingValues, toDefinition } from './editorValues';
import { ImportButton } from './ImportButton';
import { editorFor, LIST_PATH } from './paths';
import { PolicyTrial } from './PolicyTrial';
import { useText } from './texts';
import { toDataUrl } from './typeFile';
import { TypePreview } from './TypePreview';

interface TypeEditorProps {
  /** Undefined for a new type. */
  type: RequestType | undefined;
  types: RequestType[];
  roles: Role[];
}

function blankDefinition(stepName: string): TypeDefinition {
  const steps = [{ name: stepName, roles: ['approver', 'admin'], userIds: [] }];

  return {
    key: '',
    name: '',
    hasAmount: true,
    defaultCurrency: DEFAULT_CURRENCY,
    fields: [],
    steps,
  };
}

function atEditorFields(error: AnyError | undefined): AnyError | undefined {
  return error && { ...error, errors: errorsWithin(error.errors ?? [], 'definition') };
}

export function TypeEditor({ type, types, roles }: TypeEditorProps): ReactNode {
  const t = useText();
  const language = useLanguage();
  const dispatch = useDispatch();
  const history = useHistory();
  const [save, { isLoading, error: saveError }] = useSaveRequestTypeMutation();
  const [tryPolicy, trial] = useTryPolicyMutation();
  const error = useMemo(() => atEditorFields(trial.error ?? saveError), [trial.error, saveError]);
  const { path, draftKey } = editorFor(type?.definition.key);

  const heading = type ? localise(type.definition, type.definition.name, language) : t('newType');
  const draft = useDraft(draftKey, {
    title: heading,
    values: startingValues(type?.definition ?? blankDefinition(t('firstStep')), type),
    version: type?.revision,
  });
  const nameOfRole = useRoleName();
  const options = {
    roles: roles.map(({ key }) => ({ value: key, label: nameOfRole(key) })),
    allRoles: useRoleOptions('all'),
    groups: useGroupOptions(),
  };
  const fields = editorFields(draft.values, options, type === undefined);
  const takenKeys = types.map(({ definition }) => definition.key);
  const definition = toDefinition(parseFields(fields, draft.values).values, takenKeys);

  // A trial of steps that have since been edited would mislead.
  const isTrialCurrent = JSON.stringify(trial.originalArgs) === JSON.stringify(definition);

  async function submit(values: FormValues, action: string | undefined): Promise<boolean> {
    if (action === 'try') {
      await tryPolicy(toDefinition(values, takenKeys));

      return false;
    }

    trial.reset();

    const { data } = await save({
      definition: toDefinition(values, takenKeys),
      ...(type && { revision: Number(draft.version), isArchived: flagOf(values.isArchived) }),
    });

    if (data) {
      dispatch(noticeRaised(t('saved', { name: data.definition.name })));

      if (history.location.pathname === path) {
        history.push(LIST_PATH);
      }
    }

    return data !== undefined;
  }

  const actions = (
    <>
      <ImportButton types={types} />
      <Button
        href={toDataUrl(definition)}
        download={`${definition.key}.json`}
        startIcon={<Download />}
      >
        {t('export')}
      </Button>
    </>
  );

  return (
    <Page heading={heading} subheading={type && t('editHint')} actions={actions}>
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: { xs: '100%', lg: 'repeat(2, minmax(0, 1fr))' },
          alignItems: 'start',
          gap: 4,
        }}
      >
        <Form
          fields={fields}
          state={draft}
          error={error}
          readOnly={isLoading}
          extra={
            <div aria-live="polite">
              {trial.data && isTrialCurrent && <PolicyTrial trial={trial.data} />}
            </div>
          }

          onSubmit={submit}
        >
          <SubmitButton isBusy={isLoading}>{t('save')}</SubmitButton>
          {type && (
            <SubmitButton value="try" isBusy={trial.isLoading} variant="outlined" color="inherit">
              {t('tryPolicy')}
            </SubmitButton>
          )}
        </Form>

        <Box
          sx={({ breakpoints }) => ({
            [breakpoints.up('lg')]: {
              position: 'sticky',
              top: 64,
              maxHeight: 'calc(100vh - 80px)',
              overflowY: 'auto',
            },
          })}
        >
          <TypePreview definition={definition} />
        </Box>
      </Box>
    </Page>
  );
}
