import { styled } from '@mui/material/styles';
import { Fragment, type ReactNode } from 'react';

import { colour } from '../theme/componentStyles';
import { asUserText, UserText } from './UserText';

const List = styled('dl')({
  display: 'grid',
  gridTemplateColumns: 'fit-content(40%) minmax(0, 1fr)',
  gap: '6px 24px',
  margin: 0,
  overflowWrap: 'anywhere',
  '& dt': { color: colour('text-secondary') },
  '& dd': { margin: 0, whiteSpace: 'pre-wrap' },
});

export function FactList({
  facts,
}: {
  facts: { id: string; label: string; text: ReactNode }[];
}): ReactNode {
  return (
    <List>
      {facts.map(({ id, label, text }) => (
        <Fragment key={id}>
          <dt>
            <UserText>{label}</UserText>
          </dt>
          <dd>{asUserText(text, typeof text === 'string' && text.includes('\n'))}</dd>
        </Fragment>
      ))}
    </List>
  );
}
