import { numberOf } from '@contract/requests/requests';
import { sha256, type ChainEntry, type SignedContent } from '@server/modules/requests';

import type { Manifest } from '../format';
import { printable } from './RecordError';
import type { VerifiedEntry } from './verifyChain';

export interface VerifiedRecord {
  manifest: Manifest;
  last: ChainEntry;
  /** The latest round. */
  content: SignedContent;
  /** Who did and signed what, for each entry. */
  lines: string[];
  expected: { key?: string };
  /** The entry that has the expected hash. */
  headPosition: number | undefined;
  /** The keys that the record's own has replaced. */
  formerKeys: string[];
  /** Keys that signed entries, and did not endorse the record's key. */
  unrelatedKeys: string[];
}

const verbs: Record<ChainEntry['kind'], string> = {
  filed: 'filed it',
  resubmitted: 'edited it',
  approved: 'approved',
  rejected: 'rejected',
  returned: 'returned it',
  withdrawn: 'withdrew it',
  commented: 'commented',
  reassigned: 'handed it to',
  signerAdded: 'added the signer',
  escalated: 'It was escalated to',
  shared: 'shared it with',
  cancelled: 'cancelled it',
};

/** In quotes, so that a name cannot pass as the report's own words. */
const quote = (text: string): string => printable(JSON.stringify(text));

export function describeEntry({ entry, origin }: VerifiedEntry): string {
  const { position, at, actor, kind, assignee, onBehalfOf, step, content, passkey } = entry;

  const what = [
    actor && quote(actor.name),
    verbs[kind],
    assignee && quote(assignee.name),
    onBehalfOf && `for ${quote(onBehalfOf.name)}`,
    step && `(step ${quote(step)})`,
    content && `(round ${content.round}: ${describeContent(content)})`,
  ];

  const signers = [
    entry.sealedAt ? `sealed afterwards by the site, at ${entry.sealedAt}` : 'signed by the site',
    passkey &&
      `and by the passkey ${sha256(Buffer.from(passkey.publicKey, 'base64'))} on ${quote(origin ?? '')}`,
  ];

  return [
    `${String(position).padStart(3)}. ${at} ${what.filter(Boolean).join(' ')}`,
    `     ${signers.filter(Boolean).join(' ')}`,
  ].join('\n');
}

function describeContent({ title, amount, currency, attachments }: SignedContent): string {
  const { length } = attachments;

  return [
    quote(title),
    amount !== null && printable(`${amount} ${currency}`),
    length > 0 && `${length} ${length === 1 ? 'attachment' : 'attachments'}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** What `countersign verify` prints. */
export function describeRecord(record: VerifiedRecord): string {
  const { manifest, content, last, lines, headPosition } = record;
  const omitted = manifest.entries - lines.length;

  return [
    `Request ${printable(numberOf(content))} ${quote(content.title)}: ${last.status}, as of ${manifest.exportedAt}`,
    '',
    ...lines,
    ...(omitted > 0 ? [`     ${omitted} more entries were checked, and are not shown.`] : []),
    '',
    `Chain head:           ${manifest.head}`,
    `Site key fingerprint: ${manifest.key}`,
    ...record.formerKeys.map((key) => `  which succeeds:     ${key}`),
    ...record.unrelatedKeys.map(
      (key) =>
        `Warning: entries are signed by the key ${key}, which did not endorse the record's key. Either the site lost that key, or somebody else has packed this record.`,
    ),
    ...(headPosition ? [`The expected head is entry ${headPosition}.`] : []),
    record.expected.key
      ? 'The record is intact, and signed by the expected key or its successor.'
      : "The record is intact. To know whose it is, compare the fingerprint with the site's, or pass --key.",
  ].join('\n');
}
