import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { Download } from 'lucide-react';
import { type MouseEvent, type ReactNode, useState } from 'react';

import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { useFormats } from '@client/ui/texts/useFormats';
import { pagedTypes, viewableTypes } from '@contract/files/previews';
import { withoutBidiControls } from '@locales/bidi';

import { useGetFileQuery } from './api';
import { PagePreview } from './PagePreview';
import { downloadUrlOf, type ShownFile } from './shownFile';
import { useText } from './texts';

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

function PreviewDialog({ file, onClose }: { file: ShownFile; onClose: () => void }): ReactNode {
  const t = useText();
  const formats = useFormats();

  // An image request bypasses the gate, so this call runs first to wait out an expired session.
  const { data: stored, error, refetch } = useGetFileQuery(file.id);

  return (
    <TitledDialog title={<UserText isFileName>{file.name}</UserText>} width="md" onClose={onClose}>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {!error &&
        (stored ? (
          <Preview file={{ ...stored, name: withoutBidiControls(file.name) }} />
        ) : (
          <Placeholder />
        ))}

      <Box sx={{ display: 'flex', alignItems: 'center', gap: 2 }}>
        <Typography
          variant="caption"
          color="textSecondary"
          sx={{ flex: 1, overflowWrap: 'anywhere' }}
        >
          {formats.bytes(file.size)}
          {stored && ` · ${t('checksum')} ${stored.sha256}`}
        </Typography>
        <Button href={downloadUrlOf(file)} download startIcon={<Download />}>
          {t('download')}
        </Button>
      </Box>
    </TitledDialog>
  );
}

function Preview({ file }: { file: ShownFile }): ReactNode {
  const t = useText();
  const [isBroken, setIsBroken] = useState(false);
  const isPdf = file.type === 'application/pdf';

  // A phone that has a viewer shows only the first page in a frame.
  const hasViewer =
    navigator.pdfViewerEnabled && matchMedia('(pointer: fine) and (min-width: 600px)').matches;

  if (pagedTypes.includes(file.type) && !(isPdf && hasViewer)) {
    return <PagePreview file={file} />;
  }

  if (isBroken) {
    return <Callout tone="info">{t('noPreview')}</Callout>;
  }

  return isPdf ? (
    <Box component="iframe" src={file.url} title={file.name} sx={{ height: '68dvh', border: 0 }} />
  ) : (
    <Box
      component="img"
      src={file.url}
      alt={file.name}
      onError={() => setIsBroken(true)}
      sx={{ maxHeight: '68dvh', objectFit: 'scale-down' }}
    />
  );
}
