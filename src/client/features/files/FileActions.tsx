import Box from '@mui/material/Box';
import IconButton from '@mui/material/IconButton';
import { Download, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { IconAction } from '@client/ui/buttons/IconAction';

import { downloadUrlOf, type ShownFile } from './shownFile';
import { useText } from './texts';

export interface FileTask {
  kind: 'rename' | 'delete';
  file: ShownFile;
}

export function DownloadAction({ file }: { file: ShownFile }): ReactNode {
  const t = useText();

  // A link with the button role, so that a search for the file's name finds only one link.
  return (
    <IconButton
      role="button"
      href={downloadUrlOf(file)}
      download
      title={t('download')}
      aria-label={t('downloadFile', { name: file.name })}
    >
      <Download />
    </IconButton>
  );
}

export function FileActions({
  file,
  onTask,
}: {
  file: ShownFile;
  onTask: (task: FileTask) => void;
}): ReactNode {
  const t = useText();
  const { name } = file;

  return (
    <Box sx={{ display: 'inline-flex', my: -0.5 }}>
      <DownloadAction file={file} />
      <IconAction
        icon={Pencil}
        label={t('renameFile', { name })}
        onClick={() => onTask({ kind: 'rename', file })}
      />
      <IconAction
        icon={Trash2}
        label={t('deleteFile', { name })}
        onClick={() => onTask({ kind: 'delete', file })}
      />
    </Box>
  );
}
