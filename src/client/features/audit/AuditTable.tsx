import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { requestTypesApi } from '@client/features/requests';
import { useRoleName } from '@client/features/roles';
import { UserText } from '@client/ui/display/UserText';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import type { AuditEntry } from '@contract/audit/audit';
import { localise } from '@contract/requests/requestTypes';

import { auditActions, useText } from './texts';

/** The details shown in the table. The export includes all of them. */
const SHOWN_DETAILS = ['role', 'step', 'assignee', 'formerName'] as const;

export function AuditTable({ entries }: { entries: AuditEntry[] }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const names = useNames();

  function describeAction({ action }: AuditEntry): string {
    const known = auditActions.find((each) => each === action);

    return known ? t(known) : action;
  }

  const columns: Column<AuditEntry>[] = [
    { id: 'when', header: t('when'), cell: ({ at }) => formats.instant(at) },
    { id: 'who', header: t('who'), cell: ({ actor }) => actor?.name ?? t('system') },
    { id: 'action', header: t('action'), cell: describeAction },
    {
      id: 'subject',
      header: t('subject'),
      isMain: true,
      cell: (entry) => <Subject {...entry} names={names} />,
    },
  ];

  return <DataTable label={t('heading')} columns={columns} rows={entries} />;
}

type SubjectProps = AuditEntry & { names: Names };

function Subject({ action, subject, details, names }: SubjectProps): ReactNode {
  const t = useText();

  const notes = SHOWN_DETAILS.filter((name) => details[name]).map((name) =>
    t(name, {
      value:
        name === 'role' || name === 'step'
          ? names[name](String(details[name]))
          : String(details[name]),
    }),
  );

  return (
    <>
      {subject.path ? (
        <Link component={RouterLink} to={subject.path}>
          <UserText>{subject.name}</UserText>
        </Link>
      ) : (
        <UserText isFileName={action.startsWith('file.')}>
          {action.startsWith('type.') ? names.type(subject) : subject.name}
        </UserText>
      )}
      <Typography variant="caption" component="div" color="textSecondary">
        {notes.join(' · ')}
      </Typography>
    </>
  );
}

interface Names {
  role: (key: string) => string;
  step: (name: string) => string;
  type: (subject: AuditEntry['subject']) => string;
}

/** Translates the names that an entry has stored, where a translation exists today. */
function useNames(): Names {
  const language = useLanguage();
  const role = useRoleName();
  const types = requestTypesApi.useListRequestTypesQuery().data?.items ?? [];
  const definitions = types.map(({ definition }) => definition);

  return {
    role,
    // An entry does not say which type its step is of, so any type's translation of the name will do.
    step: (name) =>
      definitions
        .filter(({ steps }) => steps.some((step) => step.name === name))
        .map((definition) => localise(definition, name, language))
        .find((translated) => translated !== name) ?? name,
    type: ({ id, name }) =>
      localise(definitions.find(({ key }) => key === id) ?? {}, name, language),
  };
}
