import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { type ReactNode, useState } from 'react';

import { Callout } from '@client/ui/feedback/Callout';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { hairline } from '@client/ui/theme/componentStyles';

import { useGetFilePagesQuery } from './api';
import type { ShownFile } from './shownFile';
import { useText } from './texts';

/** Shows a file as images of its pages, which the server renders as they scroll into view. */
export function PagePreview({ file }: { file: ShownFile }): ReactNode {
  const t = useText();
  const [isZoomed, setIsZoomed] = useState(false);
  const { data: pages, error, refetch } = useGetFilePagesQuery(file.id);

  if (error) {
    return <ErrorCallout error={error} onRetry={refetch} />;
  }

  if (!pages) {
    return <Placeholder />;
  }

  const { count, urls } = pages;

  return count === 0 ? (
    <Callout tone="info">{t('noPreview')}</Callout>
  ) : (
    <>
      <Box sx={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between' }}>
        <Typography variant="body2" color="textSecondary">
          {t('pageCount', { count })}
        </Typography>
        <Button size="small" onClick={() => setIsZoomed(!isZoomed)}>
          {t(isZoomed ? 'zoomOut' : 'zoomIn')}
        </Button>
      </Box>
      <Box
        role="group"
        aria-label={t('pages')}
        tabIndex={0}
        sx={{ maxHeight: '62dvh', overflow: 'auto' }}
      >
        <Stack spacing={1} sx={{ width: isZoomed ? '250%' : '100%' }}>
          {urls.map((url, index) => (
            <PageImage key={url} url={url} label={t('page', { number: index + 1, count })} />
          ))}
        </Stack>
      </Box>
      {count > urls.length && (
        <Callout tone="info">{t('morePages', { limit: urls.length })}</Callout>
      )}
    </>
  );
}

function PageImage({ url, label }: { url: string; label: string }): ReactNode {
  const t = useText();
  const [isBroken, setIsBroken] = useState(false);

  return isBroken ? (
    <Callout
      tone="warning"
      action={
        <Button size="small" onClick={() => setIsBroken(false)}>
          {t('retryPage')}
        </Button>
      }
    >
      {t('brokenPage', { page: label })}
    </Callout>
  ) : (
    // Until it has loaded it takes the room of a sheet of paper, so that later pages wait their turn.
    <Box
      component="img"
      src={url}
      alt={label}
      loading="lazy"
      onError={() => setIsBroken(true)}
      sx={{ width: 1, aspectRatio: 'auto 210 / 297', border: hairline }}
    />
  );
}
