import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { FileArchive, FileText } from 'lucide-react';
import type { ReactNode } from 'react';

import { useLanguage } from '@client/ui/texts/language';
import { localTimeZone } from '@client/ui/texts/useFormats';

import { useText } from './texts';

export function RecordLinks({ id }: { id: string }): ReactNode {
  const t = useText();
  const query = new URLSearchParams({ language: useLanguage(), timeZone: localTimeZone() });
  const urlOf = (form: string): string => `/api/requests/${id}/record.${form}?${query.toString()}`;

  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', justifyContent: 'flex-end' }}>
      <Button variant="text" size="small" href={urlOf('pdf')} download startIcon={<FileText />}>
        {t('recordPdf')}
      </Button>
      <Button
        variant="text"
        size="small"
        href={urlOf('zip')}
        download
        title={t('recordZipHint')}
        startIcon={<FileArchive />}
      >
        {t('recordZip')}
      </Button>
    </Box>
  );
}
