import Link from '@mui/material/Link';
import type { ReactNode } from 'react';

import { FileRow } from '@client/ui/FileRow';
import { useFormats } from '@client/ui/texts/useFormats';
import type { StoredFile } from '@contract/files';

interface StoredFileRowProps {
  file: Pick<StoredFile, 'id' | 'url' | 'name' | 'size' | 'type'>;
  actions?: ReactNode;
}

export function StoredFileRow({ file, actions }: StoredFileRowProps): ReactNode {
  const formats = useFormats();

  const link = (
    <Link href={file.url} target="_blank" rel="noopener" color="inherit">
      {file.name}
    </Link>
  );

  return <FileRow name={link} note={formats.bytes(file.size)} actions={actions} />;
}
