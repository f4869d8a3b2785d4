import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useHistory } from 'react-router-dom';

import { useGroupOptions } from '@client/features/groups';
import { useForm } from '@client/features/outbox';
import { useRoleName, useRoleOptions } from '@client/features/roles';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import type { AnyError } from '@client/ui/feedback/ErrorCallout';
import { errorsWithin } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { parseFields } from '@client/ui/forms/parseFields';
import { Page } from '@client/ui/pages/Page';
import type { RequestType } from '@contract/requests/requestTypes';
import type { Role } from '@contract/users/roles';

import { toDefinition } from './editorValues';
import { ImportButton } from './ImportButton';
import { PolicyTrial } from './PolicyTrial';
import { useText } from './texts';
import { toDataUrl } from './typeFile';
import { LIST_PATH, typeForm } from './typeForm';
import { TypePreview } from './TypePreview';

interface TypeEditorProps {
  /** Undefined for a new type. */
  type: RequestType | undefined;
  types: RequestType[];
  roles: Role[];
}

function atEditorFields(error: AnyError | undefined): AnyError | undefined {
  return error && { ...error, errors: errorsWithin(error.errors ?? [], 'definition') };
}

export function TypeEditor({ type, types, roles }: TypeEditorProps): ReactNode {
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
  const isSaving = isBusy && pressed !== 'try';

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
          readOnly={isSaving}
          extra={<div aria-live="polite">{trial && <PolicyTrial trial={trial} />}</div>}
        >
          <SubmitButton isBusy={isSaving}>{t('save')}</SubmitButton>
          {type && (
            <SubmitButton
              value="try"
              isBusy={isBusy && !isSaving}
              variant="outlined"
              color="inherit"
            >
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
