import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { FolderUp } from 'lucide-react';
import type { ReactNode } from 'react';

import { useThunkDispatch } from '@client/api/useThunkDispatch';
import { noticeRaised } from '@client/features/loading';
import { FileButton } from '@client/ui/buttons/FileButton';
import { colour, tint } from '@client/ui/theme/componentStyles';

import { openPicker } from '../openPicker';
import { useText } from '../texts';
import { isSystemFile, type Dropped } from './droppedFiles';
import { uploadInBatches } from './uploadInBatches';
import { useDropAndPaste } from './useDropAndPaste';

interface FileDropZoneProps {
  /** The draft that the files are attached to. Without one they only go to the library. */
  draftKey: string | null;
  /** The draft's unfinished uploads, which adding the same file resumes. */
  uploadIds?: string[];
  /** Extra buttons. */
  children?: ReactNode;
}

/** Accepts files from the picker, a drop or a paste. A page has at most one. */
export function FileDropZone({ draftKey, uploadIds, children }: FileDropZoneProps): ReactNode {
  const t = useText();
  const dispatch = useThunkDispatch();

  function accept({ files, unreadable: [unreadable] }: Dropped): void {
    if (files.length > 0) {
      void dispatch(uploadInBatches(files, draftKey, uploadIds));
    }

    if (unreadable !== undefined) {
      dispatch(noticeRaised(t('unreadableDropped', { name: unreadable })));
    } else if (files.length === 0) {
      dispatch(noticeRaised(t('nothingDropped')));
    }
  }

  function pickFolder(): void {
    openPicker('folder', (files) =>
      accept({ files: files.filter((file) => !isSystemFile(file)), unreadable: [] }),
    );
  }

  const isDragging = useDropAndPaste(accept);

  return (
    <Box
      sx={{
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        gap: 1,
        p: 1.25,
        borderRadius: '8px',
        border: `1px dashed ${isDragging ? colour('primary-main') : tint('text-primary', 26)}`,
        backgroundColor: isDragging ? tint('primary-main') : undefined,
      }}
    >
      <FileButton
        label={t('addFiles')}
        multiple
        onPick={(files) => accept({ files, unreadable: [] })}
      />
      <Button
        startIcon={<FolderUp />}
        onClick={pickFolder}
        sx={{ display: { xs: 'none', sm: 'inline-flex' } }}
      >
        {t('addFolder')}
      </Button>
      {children}
      <Typography
        variant="body2"
        color="textSecondary"
        sx={{ display: { xs: 'none', sm: 'block' } }}
      >
        {t(isDragging ? 'dropNow' : 'dropHint')}
      </Typography>
    </Box>
  );
}
