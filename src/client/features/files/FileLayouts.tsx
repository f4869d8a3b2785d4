import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';

import { Badge } from '@client/ui/display/Badge';
import { UserText } from '@client/ui/display/UserText';
import { VisuallyHidden } from '@client/ui/display/VisuallyHidden';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { useFormats } from '@client/ui/texts/useFormats';
import type { LibraryFile } from '@contract/files/files';
import { withoutBidiControls } from '@locales/bidi';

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

export function FileGrid({ files, actionsFor }: FileLayoutProps): ReactNode {
  const t = useText();
  const formats = useFormats();

  return (
    <Box
      component="ul"
      aria-label={t('files')}
      sx={{
        display: 'grid',
        gridTemplateColumns: 'repeat(auto-fill, minmax(148px, 1fr))',
        gap: 2,
        m: 0,
        p: 1.5,
        listStyle: 'none',
      }}
    >
      {files.map((file) => (
        <li key={file.id}>
          <FileLink file={file}>
            <Thumbnail file={file} large />
            <Typography
              component="span"
              variant="body2"
              title={withoutBidiControls(file.name)}
              noWrap
              sx={{ display: 'block', mt: 0.75, fontWeight: 500 }}
            >
              <UserText isFileName>{file.name}</UserText>
            </Typography>
          </FileLink>
          <Box
            sx={{
              display: 'flex',
              alignItems: 'center',
              justifyContent: 'space-between',
              mt: 0.75,
            }}
          >
            <Typography variant="caption" color="textSecondary">
              {formats.bytes(file.size)}
            </Typography>
            {actionsFor(file)}
          </Box>
        </li>
      ))}
    </Box>
  );
}
