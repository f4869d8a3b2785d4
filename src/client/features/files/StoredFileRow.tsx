import type { ReactNode } from 'react';

import { FileRow } from '@client/ui/display/FileRow';
import { useFormats } from '@client/ui/texts/useFormats';

import { FileLink } from './FileLink';
import type { ShownFile } from './shownFile';
import { Thumbnail } from './Thumbnail';

interface StoredFileRowProps {
  file: ShownFile;

  actions?: ReactNode;
}

export function StoredFileRow({ file, actions }: StoredFileRowProps): ReactNode {
  const formats = useFormats();

  return (
    <FileRow
      icon={<Thumbnail file={file} />}
      name={<FileLink file={file} />}
      note={formats.bytes(file.size)}
      actions={actions}
    />
  );
}
