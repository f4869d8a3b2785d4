import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';

import { asUserText } from '../display/UserText';
import { colour, hairline } from '../theme/componentStyles';

export interface Column<Row> {
  id: string;
  header: ReactNode;
  /** A plain string is shown as `UserText`. */
  cell: (row: Row) => ReactNode;
  align?: 'right';
  /** Takes the remaining width, and on a phone a line of its own. */
  isMain?: boolean;
  /** Hidden in narrow windows. */
  isMinor?: boolean;
  /** Hidden on a phone, where it would need a line of its own. */
  isHiddenOnPhone?: boolean;
}

interface DataTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}

// The table styles plain cells, since a styled component per cell would dominate the render time.
const FoldingTable = styled('table')(({ theme }) => ({
  ...theme.typography.body2,
  width: '100%',
  borderCollapse: 'collapse',
  '& td, & th': {
    padding: '9px 12px',
    borderBottom: hairline,
    textAlign: 'left',
    whiteSpace: 'nowrap',
  },
  '& th': {
    padding: '6px 12px',
    color: colour('text-secondary'),
    fontSize: '0.75rem',
    fontWeight: 500,
    lineHeight: 2,
  },
  '& tbody tr:hover': { backgroundColor: colour('action-hover') },
  '& [data-align=right]': { textAlign: 'right' },
  '& [data-minor]': { color: colour('text-secondary') },
  '& td[data-main]': {
    width: '100%',
    minWidth: 160,
    whiteSpace: 'normal',
    overflowWrap: 'anywhere',
  },
  '& tbody tr:last-of-type, & tbody tr:last-of-type td': { borderBottom: 0 },

  [theme.breakpoints.down('lg')]: { '& [data-minor]': { display: 'none' } },

  [theme.breakpoints.down('sm')]: {
    '&, & tbody': { display: 'block' },
    '& thead': { display: 'none' },
    '& tr': {
      display: 'flex',
      flexWrap: 'wrap',
      alignItems: 'center',
      gap: '4px 12px',
      padding: '10px 12px',
      borderBottom: hairline,
    },
    '& td': { padding: 0, border: 0 },
    '& td:empty, & td[data-spare]': { display: 'none' },
    // The main cell shares its line with a preceding checkbox.
    '& td:first-of-type + td[data-main]': { width: 'calc(100% - 36px)', marginLeft: 10 },
    '& td:last-of-type': { marginLeft: 'auto' },
  },
}));

export function DataTable<Row extends { id: string }>(props: DataTableProps<Row>): ReactNode {
  const { label, columns, rows } = props;

  return (
    <FoldingTable aria-label={label}>
      <thead>
        <tr>
          {columns.map(({ id, header, align, isMinor }) => (
            <th scope="col" key={id} data-align={align} data-minor={isMinor}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            {columns.map(({ id, cell, align, isMain, isMinor, isHiddenOnPhone }) => (
              <td
                key={id}
                data-align={align}
                data-main={isMain}
                data-spare={isHiddenOnPhone}
                data-minor={isMinor}
              >
                {asUserText(cell(row))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </FoldingTable>
  );
}
