import Box from '@mui/material/Box';
import { Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { useFormats } from '@client/ui/texts/useFormats';
import type { LibraryFile } from '@contract/files/files';

import { FileLink } from './FileLink';
import { useText } from './texts';
import { Thumbnail } from './Thumbnail';

export interface FileLayoutProps {
  files: LibraryFile[];
  actionsFor: (file: LibraryFile) => ReactNode;
}

export function FileTable({ files, actionsFor }: FileLayoutProps): ReactNode {
  const t = useText();
  const formats = useFormats();

  const nameOf = (file: LibraryFile): ReactNode => (
    <Box sx={{ display: 'flex', alignItems: 'center', gap: 1.25, my: { sm: -0.5 } }}>
      <Thumbnail file={file} />
      <FileLink file={file} />
      {file.isAttached && (
        <Badge tone="neutral" icon={Paperclip}>
          {t('attached')}
        </Badge>
      )}
    </Box>
  );

  const columns: Column<LibraryFile>[] = [
    { id: 'name', header: t('name'), isMain: true, cell: nameOf },
    { id: 'size', header: t('size'), align: 'right', cell: ({ size }) => formats.bytes(size) },
    { id: 'added', header: t('added'), cell: ({ createdAt }) => formats.day(createdAt) },
    {
      id: 'actions',
      header: <VisuallyHidden>{t('actions')}</VisuallyHidden>,
      align: 'right',
      cell: actionsFor,
    },
  ];

  return <DataTable label={t('files')} columns={columns} rows={files} />;
}
