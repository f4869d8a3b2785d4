import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { CircleAlert, CircleCheck, FileText } from 'lucide-react';
import type { ReactNode } from 'react';

import { type FormDefinition, useForm } from '@client/features/outbox';
import { CancelButton } from '@client/ui/buttons/CancelButton';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { FileList, FileRow } from '@client/ui/display/FileRow';
import { UserText } from '@client/ui/display/UserText';
import { textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { useDescribe } from '@client/ui/texts/useDescribe';
import { useFormats } from '@client/ui/texts/useFormats';
import { colour } from '@client/ui/theme/componentStyles';
import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { RequestSummary } from '@contract/requests/requests';

import { type BulkResponse, decisionsMadeInBulk } from '../decisions/decisionSaga';
import { text, useText } from './texts';

export interface BulkTask {
  decision: 'approve' | 'reject';
  requests: RequestSummary[];
}

interface BulkDialogProps {
  task: BulkTask;
  onClose: () => void;
}

/** Lists the selected requests, and after the decision the result for each. */
export function BulkDialog({ task: { decision, requests }, onClose }: BulkDialogProps): ReactNode {
  const t = useText();
  const form = useForm(bulkForm(decision, requests));
  const { response: data, isBusy } = form;
  // Every bulk dialog has the same draft, so an earlier error may be about other requests.
  const error = form.pressed === undefined ? undefined : form.error;
  const count = requests.length;
  const done = data?.outcomes.filter(({ status }) => status).length;

  return (
    <TitledDialog
      width="sm"
      title={
        done === undefined
          ? t(`${decision}Question`, { count })
          : t(`${decision}Report`, { done, count })
      }
      onClose={onClose}
    >
      <Box
        role="group"
        aria-label={t('chosenRequests')}
        tabIndex={0}
        sx={{ maxHeight: '40dvh', overflowY: 'auto' }}
      >
        <FileList>
          {requests.map((request) => (
            <Row
              key={request.id}
              request={request}
              outcome={data?.outcomes.find(({ id }) => id === request.id)}
            />
          ))}
        </FileList>
      </Box>

      {data ? (
        <div>
          <Button variant="contained" color="primary" autoFocus onClick={onClose}>
            {t('done')}
          </Button>
        </div>
      ) : (
        <Form {...form} error={error}>
          <SubmitButton isBusy={isBusy} color={decision === 'approve' ? 'primary' : 'error'}>
            {t(`${decision}Confirm`, { count })}
          </SubmitButton>
          <CancelButton onClick={onClose} />
        </Form>
      )}
    </TitledDialog>
  );
}

function Row({ request, outcome }: { request: RequestSummary; outcome?: BulkOutcome }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const describe = useDescribe();
  const { title, author, amount, currency } = request;
  const name = <UserText>{title}</UserText>;

  if (outcome?.problem) {
    const icon = <CircleAlert color={colour('error-main')} />;

    return <FileRow icon={icon} name={name} note={describe(outcome.problem)} isFailed />;
  }

  if (outcome) {
    const icon = <CircleCheck color={colour('success-main')} />;
    const notes: Record<string, string> = { pending: t('passedOn'), rejected: t('nowRejected') };

    return (
      <FileRow icon={icon} name={name} note={notes[outcome.status ?? ''] ?? t('nowApproved')} />
    );
  }

  const price = amount && (
    <Typography component="data" color="textPrimary" variant="body2">
      {formats.money(amount, currency)}
    </Typography>
  );

  return <FileRow icon={<FileText />} name={name} note={author.name} actions={price} />;
}

export function bulkForm(
  decision: 'approve' | 'reject',
  requests: { id: string; version: number }[],
): FormDefinition<BulkResponse> {
  const items = requests.map(({ id, version }) => ({ id, version }));

  return {
    key: 'bulk-comment',
    title: text('commentOnEach'),
    fields: [{ name: 'comment', kind: 'longText', label: text('commentOnEach') }],
    submit: ({ comment }, { key }) =>
      decisionsMadeInBulk({ key, decision, comment: textOf(comment), items }),
  };
}
