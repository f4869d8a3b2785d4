import { styled } from '@mui/material/styles';
import { Paperclip } from 'lucide-react';
import { memo, type ReactNode, useMemo } from 'react';
import { Link } from 'react-router-dom';

import { LazyPart } from '@client/features/loading';
import { UserText } from '@client/ui/display/UserText';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { colour } from '@client/ui/theme/componentStyles';
import { numberOf, type RequestSummary, type RequestView } from '@contract/requests/requests';
import { localise } from '@contract/requests/requestTypes';

import { StatusBadge } from '../StatusBadge';
import { useText } from '../texts';
import { useListRequestTypesQuery } from '../types/api';

const loadMatches = () => import('./Matches');

export interface RequestTableProps {
  label: string;
  view: RequestView;
  requests: RequestSummary[];
  firstColumn?: Column<RequestSummary>;
  lastColumn?: Column<RequestSummary>;
}

export const RequestTable = memo(function RequestTable({
  label,
  view,
  requests,
  firstColumn,
  lastColumn,
}: RequestTableProps): ReactNode {
  const t = useText();
  const formats = useFormats();
  const typeNames = useTypeNames();
  const hasStatus = view !== 'pending';

  // With the data attributes, the browser formats a prerendered row's amount and date again.
  const columns: (Column<RequestSummary> | false | undefined)[] = [
    firstColumn,
    {
      id: 'title',
      header: t('title'),
      isMain: true,
      cell: (request) => <TitleCell request={request} flagsTrouble={!hasStatus} />,
    },
    { id: 'type', header: t('type'), isMinor: true, cell: ({ type }) => typeNames.get(type) },
    view !== 'mine' && { id: 'author', header: t('author'), cell: ({ author }) => author.name },
    {
      id: 'amount',
      header: t('amount'),
      align: 'right',
      cell: ({ amount, currency }) =>
        amount && (
          <bdi data-amount={amount} data-currency={currency}>
            {formats.money(amount, currency)}
          </bdi>
        ),
    },
    hasStatus && {
      id: 'status',
      header: t('status'),
      cell: (request) => <StatusBadge request={request} />,
    },
    {
      id: 'filed',
      header: t('filedOn'),
      isHiddenOnPhone: (hasStatus && view !== 'mine') || lastColumn !== undefined,
      cell: ({ createdAt }) => <bdi data-day={createdAt}>{formats.day(createdAt)}</bdi>,
    },
    lastColumn,
  ];

  return (
    <DataTable label={label} columns={columns.flatMap((column) => column || [])} rows={requests} />
  );
});

const Title = styled('div')({
  color: colour('text-secondary'),
  '& > :not(:last-child)': { marginRight: 8 },
  '& a': { color: colour('text-primary'), fontWeight: 500 },
  '& a:not(:hover)': { textDecoration: 'none' },
  '& a + span': { display: 'inline-block' },
});

function TitleCell({
  request,
  flagsTrouble,
}: {
  request: RequestSummary;
  flagsTrouble: boolean;
}): ReactNode {
  const t = useText();

  return (
    <Title>
      <Link to={`/requests/${request.id}`}>
        <UserText>{request.title}</UserText>
      </Link>
      <span>{numberOf(request)}</span>
      {request.attachmentCount > 0 && (
        <Paperclip
          role="img"
          aria-label={t('attachmentCount', { count: request.attachmentCount })}
          style={{ width: 13, verticalAlign: -3 }}
        />
      )}
      {flagsTrouble && (request.isStuck || request.isOverdue) && <StatusBadge request={request} />}
      {request.matches && <LazyPart load={loadMatches} props={{ request }} />}
    </Title>
  );
}

/** Type names by key. Empty until the types have loaded, so that lists need not wait for them. */
export function useTypeNames(): Map<string, string> {
  const language = useLanguage();
  const { data } = useListRequestTypesQuery();

  return useMemo(
    () =>
      new Map(
        data?.items.map(({ definition }) => [
          definition.key,
          localise(definition, definition.name, language),
        ]),
      ),
    [data, language],
  );
}
