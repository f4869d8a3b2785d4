import Typography from '@mui/material/Typography';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useForm } from '@client/features/outbox';
import { useGetPersonQuery } from '@client/features/requests';
import { IconAction } from '@client/ui/buttons/IconAction';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Panel } from '@client/ui/display/Panel';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import { useFormats } from '@client/ui/texts/useFormats';

import { absenceForm, useListAbsencesQuery, useRemoveAbsenceMutation } from './api';
import { useText } from './texts';

/** Lists, adds and removes a user's absences, or with no user the caller's own. */
export function AbsencesDialog({
  userId,
  onClose,
}: {
  userId?: string;
  onClose: () => void;
}): ReactNode {
  const t = useText();
  const formats = useFormats();
  const { data: user } = useGetPersonQuery(userId ?? '', { skip: !userId });
  const definition = absenceForm(userId, user?.name);
  const form = useForm(definition);
  const { data, error: listError } = useListAbsencesQuery(userId);
  const [remove, removal] = useRemoveAbsenceMutation();
  const error = listError ?? removal.error;

  return (
    <TitledDialog title={definition.title} width="sm" onClose={onClose}>
      <Typography color="textSecondary">{t('absencesAbout')}</Typography>
      {error && <ErrorCallout error={error} />}
      {data?.items.map(({ id, delegate, from, to }) => (
        <Panel
          key={id}
          sx={{
            display: 'flex',
            alignItems: 'center',
            justifyContent: 'space-between',
            py: 0.5,
            pl: 1.5,
            pr: 0.5,
            overflowWrap: 'anywhere',
          }}
        >
          <Typography>
            {t('absence', { from: formats.date(from), to: formats.date(to), name: delegate.name })}
          </Typography>
          <IconAction
            icon={Trash2}
            label={t('removeAbsence', { from: formats.date(from) })}
            onClick={() => remove({ id, userId })}
          />
        </Panel>
      ))}
      <Form {...form}>
        <SubmitButton isBusy={form.isBusy}>{t('addAbsence')}</SubmitButton>
      </Form>
    </TitledDialog>
  );
}
