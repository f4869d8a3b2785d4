import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { type ReactNode, useState } from 'react';

import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { FieldFrame } from '@client/ui/forms/FieldFrame';
import { Select } from '@client/ui/forms/inputs/Select';

import { useText as useRequestText } from '../texts';
import { useText } from './texts';
import type { ListDialogProps } from './useRequestList';

const choices = {
  separator: ['comma', 'semicolon', 'tab'],
  decimalMark: ['point', 'comma'],
  text: ['marked', 'unmarked'],
  reference: ['omitted', 'included'],
} as const;

export default function CsvDialog({ list, onClose }: ListDialogProps): ReactNode {
  const t = useText();
  const requestText = useRequestText();
  const [options, setOptions] = useState({
    separator: 'comma',
    decimalMark: 'point',
    text: 'marked',
    reference: 'omitted',
  });

  return (
    <TitledDialog title={requestText('csvOptions')} onClose={onClose}>
      <Typography color="textSecondary">{t('explanation')}</Typography>
      {(['separator', 'decimalMark', 'text', 'reference'] as const).map((name) => (
        <FieldFrame key={name} field={{ name, kind: 'choice', label: t(name), isUnmarked: true }}>
          {(attributes) => (
            <Select
              fullWidth
              value={options[name]}
              options={choices[name].map((value) => ({ value, label: t(value) }))}
              attributes={attributes}
              onChange={(value) => setOptions({ ...options, [name]: value })}
            />
          )}
        </FieldFrame>
      ))}
      <Button variant="contained" color="primary" href={list.exportUrl('csv', options)} download>
        {t('download')}
      </Button>
    </TitledDialog>
  );
}
