import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useHistory, useParams } from 'react-router-dom';

import { useGroupOptions } from '@client/features/groups';
import { useForm } from '@client/features/outbox';
import { RequestForm, typesRead, useListRequestTypesQuery } from '@client/features/requests';
import { rolesRead, useListRolesQuery, useRoleName, useRoleOptions } from '@client/features/roles';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import type { AnyError } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { errorsWithin } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useUnsavedForm } from '@client/ui/forms/formState';
import { parseFields } from '@client/ui/forms/parseFields';
import { ErrorPage, NotFoundPage } from '@client/ui/pages/ErrorPage';
import { Page } from '@client/ui/pages/Page';
import type { FormValues } from '@contract/forms';
import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';
import type { Role } from '@contract/users/roles';

import { toDefinition } from './editorValues';
import { ImportButton } from './ImportButton';
import { PolicyTrial } from './PolicyTrial';
import { useText } from './texts';
import { toDataUrl } from './typeFile';
import { LIST_PATH, typeForm } from './typeForm';

export const reads = [typesRead, rolesRead];

export default function TypeEditorPage(): ReactNode {
  const { key } = useParams<{ key?: string }>();
  const types = useListRequestTypesQuery();
  const roles = useListRolesQuery();

  if (!types.data || !roles.data) {
    const failed = [types, roles].find(({ error }) => error);

    return failed?.error ? (
      <ErrorPage error={failed.error} onRetry={failed.refetch} />
    ) : (
      <Placeholder />
    );
  }

  const type = types.data.items.find(({ definition }) => definition.key === key);

  if (key !== undefined && !type) {
    return <NotFoundPage />;
  }

  // Includes roles that have lost the permission, so that they can be removed from their steps.
  const named = type?.definition.steps.flatMap((step) => step.roles) ?? [];
  const offered = roles.data.items.filter(
    (role) => role.permissions.includes('requests.decide') || named.includes(role.key),
  );

  return <TypeEditor key={key} type={type} types={types.data.items} roles={offered} />;
}

interface TypeEditorProps {
  /** Undefined for a new type. */
  type: RequestType | undefined;
  types: RequestType[];
  roles: Role[];
}

function atEditorFields(error: AnyError | undefined): AnyError | undefined {
  return error && { ...error, errors: errorsWithin(error.errors ?? [], 'definition') };
}

function TypeEditor({ type, types, roles }: TypeEditorProps): ReactNode {
  const t = useText();
  const history = useHistory();
  const nameOfRole = useRoleName();
  const options = {
    roles: roles.map(({ key }) => ({ value: key, label: nameOfRole(key) })),
    allRoles: useRoleOptions('all'),
    groups: useGroupOptions(),
  };
  const takenKeys = types.map(({ definition }) => definition.key);
  const editor = typeForm(type, options, takenKeys);
  const form = useForm(editor, (response) => 'revision' in response && history.push(LIST_PATH));
  const { response, isBusy, pressed } = form;
  const error = useMemo(() => atEditorFields(form.error), [form.error]);
  const definition = toDefinition(parseFields(form.fields, form.state.values).values, takenKeys);

  // A trial of steps that have since been edited would mislead.
  const trial =
    response &&
    'tried' in response &&
    JSON.stringify(response.definition) === JSON.stringify(definition) &&
    response;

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
    <Page heading={editor.title} subheading={type && t('editHint')} actions={actions}>
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: { xs: '100%', lg: 'repeat(2, minmax(0, 1fr))' },
          alignItems: 'start',
          gap: 4,
        }}
      >
        <Form
          {...form}
          error={error}
          readOnly={isBusy && pressed !== 'try'}
          extra={<div aria-live="polite">{trial && <PolicyTrial trial={trial} />}</div>}
        >
          <SubmitButton isBusy={isBusy}>{t('save')}</SubmitButton>
          {type && (
            <SubmitButton value="try" isBusy={isBusy} variant="outlined" color="inherit">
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

/** The real form, which can be filled in but not submitted. */
function TypePreview({ definition }: { definition: TypeDefinition }): ReactNode {
  const t = useText();
  const form = useUnsavedForm('it is a preview that is never sent');
  const [checkedValues, setCheckedValues] = useState<FormValues>();

  return (
    <Section heading={t('preview')}>
      <Panel role="group" aria-label={t('preview')} sx={{ p: 2, bgcolor: 'background.default' }}>
        <RequestForm
          definition={definition}
          state={form}

          onSubmit={() => setCheckedValues(form.values)}
        >
          <Button type="submit">{t('tryForm')}</Button>
          <Typography role="status" variant="body2" color="textSecondary">
            {checkedValues === form.values && t('formIsComplete')}
          </Typography>
        </RequestForm>
      </Panel>
    </Section>
  );
}
