import Link from '@mui/material/Link';
import { useState, type MouseEvent, type ReactNode } from 'react';

import { UserText } from '@client/ui/display/UserText';
import { pagedTypes, viewableTypes } from '@contract/files/previews';

import { PreviewDialog } from './PreviewDialog';
import type { ShownFile } from './shownFile';

/** A normal link to the file, except that a plain click previews an image or a PDF. */
export function FileLink({ file, children }: { file: ShownFile; children?: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);

  function preview(event: MouseEvent): void {
    if (
      [...viewableTypes, ...pagedTypes].includes(file.type) &&
      !event.ctrlKey &&
      !event.metaKey &&
      !event.shiftKey
    ) {
      event.preventDefault();
      setIsOpen(true);
    }
  }

  return (
    <>
      <Link
        href={file.url}
        target="_blank"
        rel="noopener"
        color="textPrimary"
        onClick={preview}
        sx={{ fontWeight: 500 }}
      >
        {children ?? <UserText isFileName>{file.name}</UserText>}
      </Link>
      {isOpen && <PreviewDialog file={file} onClose={() => setIsOpen(false)} />}
    </>
  );
}
