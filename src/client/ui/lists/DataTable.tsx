import { styled } from '@mui/material/styles';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import type { ReactNode } from 'react';

import { colour, hairline } from '../componentStyles';

export interface Column<Row> {
  id: string;
  header: ReactNode;
  cell: (row: Row) => ReactNode;
  align?: 'right';
  /** Takes the room that the others leave, and on a phone a line of its own. */
  isMain?: boolean;
  /** Left out where the window is narrow. */
  isMinor?: boolean;
  /** Left out on a phone, where it would need a line of its own. */
  isSpare?: boolean;
}

interface DataTableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: Row[];
}

const FoldingTable = styled(Table)(({ theme }) => ({
  '& td, & th': { whiteSpace: 'nowrap' },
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
    // It shares its line with a checkbox in front of it.
    '& td:first-of-type + td[data-main]': { width: 'calc(100% - 36px)', marginLeft: 10 },
    '& td:last-of-type': { marginLeft: 'auto' },
  },
}));

export function DataTable<Row extends { id: string }>(props: DataTableProps<Row>): ReactNode {
  const { label, columns, rows } = props;

  return (
    <FoldingTable aria-label={label}>
      <TableHead>
        <TableRow>
          {columns.map(({ id, header, align, isMinor }) => (
            <TableCell key={id} align={align} data-minor={isMinor}>
              {header}
            </TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {rows.map((row) => (
          <TableRow key={row.id} hover>
            {columns.map(({ id, cell, align, isMain, isMinor, isSpare }) => (
              <TableCell
                key={id}
                align={align}
                data-main={isMain}
                data-spare={isSpare}
                data-minor={isMinor}
              >
                {cell(row)}
              </TableCell>
            ))}
          </TableRow>
        ))}
      </TableBody>
    </FoldingTable>
  );
}
