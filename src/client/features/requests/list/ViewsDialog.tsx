import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link as RouterLink, useLocation } from 'react-router-dom';

import { withQuery } from '@client/api/calls';
import { useDraft } from '@client/features/drafts';
import { IconAction } from '@client/ui/buttons/IconAction';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { UserText } from '@client/ui/display/UserText';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { defineTexts } from '@client/ui/texts/defineTexts';
import type { FormValues } from '@contract/forms';
import english from '@locales/en/console/requests/views';

import type { RequestListState } from './useRequestList';
import { useDeleteViewMutation, useListViewsQuery, useSaveViewMutation } from './viewsApi';

const { useText } = defineTexts('console/requests/views', english);

export default function ViewsDialog({
  list,
  onClose,
}: {
  list: RequestListState;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const { data, error } = useListViewsQuery();
  const [save, saving] = useSaveViewMutation();
  const [remove, removal] = useDeleteViewMutation();
  const { cursor, ...filters } = list.params.query;
  const query = withQuery('', { ...filters, view: list.view === 'all' ? 'all' : undefined }).slice(
    1,
  );
  const draft = useDraft(`view:${list.view}`, {
    title: t('heading'),
    path: `${useLocation().pathname}?${query}`,
  });
  const views = data?.items.filter((view) => view.list === list.view) ?? [];
  const failure = error ?? removal.error;

  async function submit(values: FormValues): Promise<boolean> {
    return !(await save({ name: textOf(values.name), list: list.view, query })).error;
  }

  return (
    <TitledDialog title={t('heading')} onClose={onClose}>
      {failure && <ErrorCallout error={failure} />}
      {data && views.length === 0 && <Typography color="textSecondary">{t('none')}</Typography>}
      {views.map(({ id, name, query: search }) => (
        <Stack
          key={id}
          direction="row"
          sx={{ alignItems: 'center', justifyContent: 'space-between', overflowWrap: 'anywhere' }}
        >
          <Link component={RouterLink} to={{ search }} onClick={onClose}>
            <UserText>{name}</UserText>
          </Link>
          <IconAction icon={Trash2} label={t('remove', { name })} onClick={() => remove(id)} />
        </Stack>
      ))}
      <Form
        state={draft}
        fields={[{ name: 'name', kind: 'text', label: t('name'), required: true }]}
        error={saving.error}
        onSubmit={submit}
      >
        <SubmitButton isBusy={saving.isLoading}>{t('save')}</SubmitButton>
      </Form>
    </TitledDialog>
  );
}
