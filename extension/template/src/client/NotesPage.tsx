import Typography from '@mui/material/Typography';
import { useRead } from 'countersign/extension/client';
import {
  DataTable,
  ErrorCallout,
  Form,
  Page,
  Panel,
  Placeholder,
  SubmitButton,
  useDraft,
} from 'countersign/extension/ui';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { noteListSchema, NOTES_PATH } from '../contract';
import { DRAFT_KEY, noteSubmitted, selectSaving } from './slice';
import { useText } from './texts';

export default function NotesPage(): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const draft = useDraft(DRAFT_KEY, { title: t('note') });
  const { isBusy, error } = useSelector(selectSaving);

  return (
    <Page heading={t('title')} narrow>
      <Form
        state={draft}
        fields={[{ name: 'text', kind: 'text', label: t('note'), required: true }]}
        error={error}
        readOnly={isBusy}
        onSubmit={({ text = '' }) => dispatch(noteSubmitted({ text: String(text) }))}
      >
        <SubmitButton isBusy={isBusy}>{t('add')}</SubmitButton>
      </Form>
      <NoteList />
    </Page>
  );
}

function NoteList(): ReactNode {
  const t = useText();
  const { data, error, refetch } = useRead({ path: NOTES_PATH, schema: noteListSchema });

  if (!data) {
    return error ? <ErrorCallout error={error} onRetry={refetch} /> : <Placeholder />;
  }

  if (data.items.length === 0) {
    return <Typography color="textSecondary">{t('noNotes')}</Typography>;
  }

  return (
    <Panel>
      <DataTable
        label={t('notes')}
        columns={[{ id: 'text', header: t('notes'), cell: ({ text }) => text, isMain: true }]}
        rows={data.items}
      />
    </Panel>
  );
}
