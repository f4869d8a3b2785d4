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
import { type Dropped, withoutSystemFiles } from './droppedFiles';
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

  function accept({ files, unreadable: [unreadable], skipped }: Dropped): void {
    if (files.length > 0) {
      void dispatch(uploadInBatches(files, draftKey, uploadIds));
    }

    const notes = [
      unreadable !== undefined && t('unreadableDropped', { name: unreadable }),
      skipped.length > 0 && t('skipped', { count: skipped.length, name: skipped[0] ?? '' }),
    ].filter(Boolean);

    if (notes.length > 0 || files.length === 0) {
      dispatch(noticeRaised(notes.join(' ') || t('nothingDropped')));
    }
  }

  function pickFolder(): void {
    openPicker('folder', (files) => accept(withoutSystemFiles(files)));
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
        onPick={(files) => accept({ files, unreadable: [], skipped: [] })}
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
