import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { FolderUp } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';

import { useThunkDispatch } from '@client/api/useThunkDispatch';
import { noticeRaised } from '@client/features/loading';
import { FileButton } from '@client/ui/buttons/FileButton';
import { colour, tint } from '@client/ui/theme/componentStyles';

import { openPicker } from '../openPicker';
import { useText } from '../texts';
import { uploadInBatches } from '../uploadFiles';
import { type Dropped, readDropped, withoutSystemFiles } from './droppedFiles';

const hasFiles = (transfer: DataTransfer | null): transfer is DataTransfer =>
  transfer?.types.includes('Files') ?? false;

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

/**
 * Accepts files dropped or pasted anywhere on the page. Returns true while files are dragged over
 * it.
 */
function useDropAndPaste(onDropped: (dropped: Dropped) => void): boolean {
  const [isDragging, setIsDragging] = useState(false);
  const deliver = useEffectEvent(onDropped);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };

    function take(event: Event, transfer: DataTransfer | null): void {
      setIsDragging(false);

      if (hasFiles(transfer)) {
        event.preventDefault();
        void readDropped(transfer).then(deliver);
      }
    }

    function onDragOver(event: DragEvent): void {
      if (hasFiles(event.dataTransfer)) {
        event.preventDefault();
        setIsDragging(true);
      }
    }

    function onPaste(event: ClipboardEvent): void {
      // Cells copied from a spreadsheet paste as both text and an image. A text field should get
      // the text.
      const isTyping = event.target instanceof Element && event.target.matches('input, textarea');

      if (!isTyping || !event.clipboardData?.types.includes('text/plain')) {
        take(event, event.clipboardData);
      }
    }

    window.addEventListener('dragover', onDragOver, options);
    window.addEventListener(
      'dragleave',
      (event) => event.relatedTarget ?? setIsDragging(false),
      options,
    );
    window.addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    window.addEventListener('paste', onPaste, options);

    return () => listening.abort();
  }, []);

  return isDragging;
}
