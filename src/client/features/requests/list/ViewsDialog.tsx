import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link as RouterLink, useLocation } from 'react-router-dom';
import * as z from 'zod/mini';

import { withQuery } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import { type FormDefinition, useForm } from '@client/features/outbox';
import { IconAction } from '@client/ui/buttons/IconAction';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { UserText } from '@client/ui/display/UserText';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { defineTexts } from '@client/ui/texts/defineTexts';
import type { RequestView } from '@contract/requests/requests';
import {
  type SavedView,
  savedViewListSchema,
  savedViewSchema,
} from '@contract/requests/savedViews';
import english from '@locales/en/console/requests/views';

import type { ListDialogProps } from './useRequestList';

const { useText, text } = defineTexts('console/requests/views', english);

export const viewsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listViews: build.query<{ items: SavedView[] }, void>({
      query: () => ({ path: '/api/views', schema: savedViewListSchema }),
      providesTags: ['Account'],
    }),
    deleteView: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        path: `/api/views/${id}`,
        schema: z.unknown(),
        event: 'views/deleted',
      }),
      invalidatesTags: ['Account'],
    }),
  }),
});

const { useListViewsQuery, useDeleteViewMutation } = viewsApi;

export default function ViewsDialog({ list, onClose }: ListDialogProps): ReactNode {
  const t = useText();
  const { data, error } = useListViewsQuery();
  const [remove, removal] = useDeleteViewMutation();
  const { cursor, ...filters } = list.params.query;
  const query = withQuery('', { ...filters, view: list.view === 'all' ? 'all' : undefined }).slice(
    1,
  );
  const form = useForm({
    ...viewForm(list.view, query),
    path: `${useLocation().pathname}?${query}`,
  });
  const views = data?.items.filter((view) => view.list === list.view) ?? [];
  const listError = error ?? removal.error;

  return (
    <TitledDialog title={t('heading')} onClose={onClose}>
      {listError && <ErrorCallout error={listError} />}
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
      <Form {...form}>
        <SubmitButton isBusy={form.isBusy}>{t('save')}</SubmitButton>
      </Form>
    </TitledDialog>
  );
}

/** Saves the filters in `query` under a name. */
export function viewForm(list: RequestView, query: string): FormDefinition<SavedView> {
  return {
    key: `view:${list}`,
    title: text('heading'),
    fields: [{ name: 'name', kind: 'text', label: text('name'), required: true }],
    submit: (values) => ({
      method: 'POST',
      path: '/api/views',
      body: { name: textOf(values.name), list, query },
      schema: savedViewSchema,
      event: 'views/saved',
      invalidates: ['Account'],
    }),
  };
}
