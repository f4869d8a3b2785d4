import Box from '@mui/material/Box';
import { FolderOpen, LayoutGrid, List } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { defineRead, useRead } from '@client/api/pages';
import { useChosenKey } from '@client/features/drafts';
import { OutboxForm } from '@client/features/outbox';
import { FileDropZone } from '@client/features/uploads';
import { IconAction } from '@client/ui/buttons/IconAction';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Select } from '@client/ui/forms/inputs/Select';
import { ListView } from '@client/ui/lists/ListView';
import { toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { fileSorts } from '@contract/files/files';

import { filesApi, renameForm, useGetFileQuery } from './api';
import { FileActions, type FileTask } from './FileActions';
import { FileGrid, FileTable } from './FileLayouts';
import { useText } from './texts';

const PARAMS = ['sort', 'layout'];

const filesRead = defineRead(filesApi.endpoints.listFiles, ({ query }) =>
  toListQuery(query, ['sort']),
);

export const reads = [filesRead];

export default function FilesPage(): ReactNode {
  const t = useText();
  const params = useListParams(PARAMS);
  const { layout, sort = 'newest' } = params.query;
  const result = useRead(filesRead);

  const [kind, id = ''] = useChosenKey()?.split(':') ?? [];
  // The page owns the dialogs, so that they stay open when new uploads push their row off the page.
  const [task, setTask] = useState<FileTask | { kind: 'rename'; file: { id: string } } | undefined>(
    kind === 'file-name' ? { kind: 'rename', file: { id } } : undefined,
  );

  const close = (): void => setTask(undefined);
  const Layout = layout === 'grid' ? FileGrid : FileTable;

  const tools = (
    <>
      <Select
        value={sort}
        options={fileSorts.map((value) => ({
          value,
          label: t(value === 'name' ? 'byName' : value),
        }))}
        attributes={{ 'aria-label': t('sort') }}
        onChange={(value) => params.filter({ sort: value })}
      />
      <Box sx={{ ml: 'auto' }}>
        <IconAction
          icon={layout === 'grid' ? List : LayoutGrid}
          label={t(layout === 'grid' ? 'showList' : 'showGrid')}
          onClick={() => params.filter({ layout: layout === 'grid' ? '' : 'grid' })}
        />
      </Box>
    </>
  );

  return (
    <Page heading={t('files')} subheading={t('explanation')}>
      <FileDropZone draftKey={null} />

      <ListView
        params={params}
        result={result}
        tools={tools}
        empty={<EmptyState icon={FolderOpen} title={t('noFiles')} hint={t('noFilesHint')} />}
      >
        {(files) => (
          <Layout
            files={files}
            actionsFor={(file) => <FileActions file={file} onTask={setTask} />}
          />
        )}
      </ListView>

      {task?.kind === 'rename' && <RenameDialog file={task.file} onClose={close} />}
      {task?.kind === 'delete' && (
        <MutationDialog
          endpoint={filesApi.endpoints.deleteFile}
          arg={{ id: task.file.id, name: task.file.name }}
          question={t('deleteQuestion', { name: task.file.name })}
          explanation={t('deleteExplanation')}
          action={t('delete')}
          onClose={close}
        />
      )}
    </Page>
  );
}

interface RenameDialogProps {
  /** Only the id is known of a file that was picked in the list of drafts. */
  file: { id: string; name?: string };
  onClose: () => void;
}

function RenameDialog({ file, onClose }: RenameDialogProps): ReactNode {
  const t = useText();
  const { data, error } = useGetFileQuery(file.id);
  const name = data?.name ?? file.name;

  return (
    <TitledDialog title={t('renameHeading')} onClose={onClose}>
      {name === undefined ? (
        error && <ErrorCallout error={error} />
      ) : (
        <OutboxForm form={renameForm(file.id, name)} action={t('rename')} onClose={onClose} />
      )}
    </TitledDialog>
  );
}
