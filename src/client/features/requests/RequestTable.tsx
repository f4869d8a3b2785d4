import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { useFormats } from '@client/ui/texts/useFormats';
import type { RequestSummary, RequestView } from '@contract/requests';

import { StatusBadge } from './StatusBadge';
import { useText } from './texts';

interface RequestTableProps {
  label: string;
  view: RequestView;
  requests: RequestSummary[];
}

export function RequestTable({ label, view, requests }: RequestTableProps): ReactNode {
  const t = useText();
  const formats = useFormats();

  const columns: (Column<RequestSummary> | false)[] = [
    {
      id: 'title',
      header: t('title'),
      isMain: true,
      cell: (request) => <TitleCell request={request} />,
    },
    view !== 'mine' && { id: 'author', header: t('author'), cell: ({ author }) => author.name },
    {
      id: 'amount',
      header: t('amount'),
      align: 'right',
      cell: ({ amount, currency }) => formats.money(amount, currency),
    },
    view !== 'pending' && {
      id: 'status',
      header: t('status'),
      cell: ({ status }) => <StatusBadge status={status} />,
    },
    { id: 'filed', header: t('filedOn'), cell: ({ createdAt }) => formats.day(createdAt) },
  ];

  return (
    <DataTable
      label={label}
      columns={columns.filter((column) => column !== false)}
      rows={requests}
    />
  );
}

function TitleCell({ request }: { request: RequestSummary }): ReactNode {
  const t = useText();

  return (
    <Box sx={{ display: 'flex', alignItems: 'center', gap: 1, color: 'text.secondary' }}>
      <Link
        component={RouterLink}
        to={`/requests/${request.id}`}
        color="textPrimary"
        sx={{ fontWeight: 500 }}
      >
        {request.title}
      </Link>
      <Box component="span" sx={{ whiteSpace: 'nowrap' }}>
        #{request.number}
      </Box>
      {request.attachmentCount > 0 && (
        <Paperclip
          role="img"
          aria-label={t('attachmentCount', { count: request.attachmentCount })}
          style={{ width: 13 }}
        />
      )}
    </Box>
  );
}
