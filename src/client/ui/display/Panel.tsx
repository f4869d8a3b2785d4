import { styled } from '@mui/material/styles';

import { colour, hairline } from '../theme/componentStyles';

export const Panel = styled('div')({
  border: hairline,
  borderRadius: 8,
  backgroundColor: colour('background-paper'),
});
