import type { ReceivedMail } from '@mocks/mail/FakeSmtpServer';

import type { Ledger } from './Ledger';
import type { StoredData } from './readStoredData';

const AUDITED = /^(file|request)\./;

/**
 * Lists the differences between acknowledged and stored data. Every call was retried until it was
 * acknowledged, so the two must match exactly.
 */
export function checkLedger(
  { files, requests, decisions, drafts }: Ledger,
  stored: StoredData,
): string[] {
  const statuses = new Map(decisions.map(({ requestId, status }) => [requestId, status]));

  const acknowledged = [
    ...drafts.map(({ id, title }) => `draft ${id} ${title}`),
    ...files.flatMap(({ id, name, sha256 }) => [
      `file ${name} ${id} ${sha256}`,
      `bytes of ${name} ${sha256}`,
      `audit entry file.uploaded ${id}`,
    ]),
    ...requests.flatMap(({ id, title, fileIds }) => [
      `request ${title} ${id} ${statuses.get(id) ?? 'pending'} with ${fileIds.join()}`,
      `event filed ${title}`,
      `audit entry request.filed ${id}`,
    ]),
    ...decisions.flatMap(({ requestId, title, status }) => [
      `event ${status} ${title}`,
      `audit entry request.${status} ${requestId}`,
    ]),
  ];

  const kept = [
    ...stored.drafts.map(({ id, content }) => `draft ${id} ${content?.values.title as string}`),
    ...stored.files.flatMap(({ id, name, sha256, served }) => [
      `file ${name} ${id} ${sha256}`,
      `bytes of ${name} ${served}`,
    ]),
    ...stored.requests.flatMap(({ id, title, status, files: attached, timeline }) => [
      `request ${title} ${id} ${status} with ${attached.map((file) => file.id).join()}`,
      ...timeline.map(({ kind }) => `event ${kind} ${title}`),
    ]),
    ...stored.audit
      .filter(({ action }) => AUDITED.test(action))
      .map(({ action, subject }) => `audit entry ${action} ${subject.id}`),
  ];

  return [
    ...without(acknowledged, kept).map((fact) => `Lost: ${fact}`),
    ...without(kept, acknowledged).map((fact) => `Unexpected: ${fact}`),
  ];
}

/** Lists the expected mails that have not arrived. Duplicates are allowed. */
export function findMissingMail({ requests, decisions }: Ledger, mails: ReceivedMail[]): string[] {
  const expected = [
    ...requests.flatMap(({ title }) => [
      `approver@example.com To decide: ${title}`,
      `admin@example.com To decide: ${title}`,
    ]),
    ...decisions.map(
      ({ title, status }) =>
        `requester@example.com ${status === 'approved' ? 'Approved' : 'Rejected'}: ${title}`,
    ),
  ];

  return without(
    expected,
    mails.map(({ to, subject }) => `${to.join()} ${subject.replace(/#\d+ /, '')}`),
  );
}

/** Multiset difference: each of `others` removes one equal fact, so duplicates remain. */
function without(facts: string[], others: string[]): string[] {
  const counts = new Map<string, number>();

  others.forEach((fact) => counts.set(fact, (counts.get(fact) ?? 0) + 1));

  return facts.filter((fact) => {
    const count = counts.get(fact) ?? 0;

    counts.set(fact, count - 1);

    return count <= 0;
  });
}
