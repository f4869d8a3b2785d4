import Box from '@mui/material/Box';
import { FolderOpen, LayoutGrid, List } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { defineRead, useRead } from '@client/api/pages';
import { useChosenKey } from '@client/features/drafts';
import { FileDropZone } from '@client/features/uploads';
import { IconAction } from '@client/ui/buttons/IconAction';
import { MutationDialog } from '@client/ui/dialogs/MutationDialog';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { Select } from '@client/ui/forms/inputs/Select';
import { ListView } from '@client/ui/lists/ListView';
import { toListQuery, useListParams } from '@client/ui/lists/useListParams';
import { Page } from '@client/ui/pages/Page';
import { fileSorts } from '@contract/files/files';

import { filesApi } from './api';
import { FileActions, type FileTask } from './FileActions';
import { FileGrid } from './FileGrid';
import { FileTable } from './FileTable';
import { RenameDialog } from './RenameDialog';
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
