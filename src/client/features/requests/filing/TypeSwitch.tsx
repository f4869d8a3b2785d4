import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';

import { UserText } from '@client/ui/display/UserText';
import { useLanguage } from '@client/ui/texts/language';
import { localise, type RequestType } from '@contract/requests/requestTypes';

import { useText } from './texts';

export function TypeSwitch({
  types,
  current,
}: {
  types: RequestType[];
  current?: RequestType;
}): ReactNode {
  const t = useText();
  const language = useLanguage();

  return (
    <Box component="nav" aria-label={t('types')} sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
      {types.map((type) => (
        <Button
          key={type.definition.key}
          component={Link}
          to={`/requests/new?${new URLSearchParams({ type: type.definition.key })}`}
          replace
          size="small"
          sx={{ maxWidth: 1, whiteSpace: 'normal', overflowWrap: 'anywhere' }}
          {...(type === current && {
            'aria-current': 'page',
            color: 'primary',
            startIcon: <Check />,
          })}
        >
          <UserText>{localise(type.definition, type.definition.name, language)}</UserText>
        </Button>
      ))}
    </Box>
  );
}
