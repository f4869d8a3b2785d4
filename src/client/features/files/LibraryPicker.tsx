import Button from '@mui/material/Button';
import Checkbox from '@mui/material/Checkbox';
import { FolderOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { FileList } from '@client/ui/display/FileRow';
import { EmptyState } from '@client/ui/feedback/EmptyState';
import { ListView } from '@client/ui/lists/ListView';
import { useLocalListParams } from '@client/ui/lists/useListParams';
import type { StoredFile } from '@contract/files/files';

import { useListFilesQuery } from './api';
import { StoredFileRow } from './StoredFileRow';
import { useText } from './texts';

interface LibraryPickerProps {
  pickedIds: string[];
  onToggle: (file: StoredFile, isPicked: boolean) => void;
}

/** A button for choosing among files that are already uploaded. */
export function LibraryPicker(props: LibraryPickerProps): ReactNode {
  const t = useText();
  const [isOpen, setIsOpen] = useState(false);

  return (
    <>
      <Button startIcon={<FolderOpen />} onClick={() => setIsOpen(true)}>
        {t('fromLibrary')}
      </Button>

      {isOpen && (
        <TitledDialog title={t('fromLibrary')} width="sm" onClose={() => setIsOpen(false)}>
          <Choices {...props} />
          <div>
            <Button variant="contained" color="primary" onClick={() => setIsOpen(false)}>
              {t('done')}
            </Button>
          </div>
        </TitledDialog>
      )}
    </>
  );
}

function Choices({ pickedIds, onToggle }: LibraryPickerProps): ReactNode {
  const t = useText();
  const params = useLocalListParams();
  const result = useListFilesQuery({ ...params.query, limit: '8' });

  const checkboxFor = (file: StoredFile): ReactNode => (
    <Checkbox
      size="small"
      checked={pickedIds.includes(file.id)}
      slotProps={{ input: { 'aria-label': t('attachFile', { name: file.name }) } }}
      onChange={(event) => onToggle(file, event.target.checked)}
    />
  );

  return (
    <ListView
      params={params}
      result={result}
      empty={<EmptyState icon={FolderOpen} title={t('noFiles')} hint={t('noFilesHint')} />}
    >
      {(files) => (
        <FileList sx={{ border: 0 }}>
          {files.map((file) => (
            <StoredFileRow key={file.id} file={file} actions={checkboxFor(file)} />
          ))}
        </FileList>
      )}
    </ListView>
  );
}
