import type { RequestStatus } from '@contract/requests/requests';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import {
  readChain,
  readDefinition,
  readHead,
  signingKeyOf,
  visibleTo,
  type ChainEntry,
  type ChainHead,
  type SignedContent,
  type SigningKey,
} from '@server/modules/requests';
import type { Context } from '@server/platform/context';
import { HttpError, notFound } from '@server/platform/errors/HttpError';
import type { Actor } from '@server/platform/transaction';

import { paths, recordLimits, type ListedFile } from './format';

const MAX_STEM_LENGTH = 60;

type Attachment = SignedContent['attachments'][number];

/** A request as read from its signature chain, up to the current head. */
export interface RequestRecord {
  id: string;
  head: ChainHead;
  key: SigningKey;
  exportedAt: number;
  status: RequestStatus;
  filing: ChainEntry;
  /** The latest round. */
  content: SignedContent;
  /** For the translations of its labels. */
  definition: TypeDefinition;
  hasSealedEntries: boolean;
  /** Those of every round, each once, by `attachmentKey`. */
  attachments: Map<string, ListedFile & { fileId: string }>;
  readEntries: () => ReturnType<typeof readChain>;
}

export const attachmentKey = ({ sha256, name }: Omit<Attachment, 'size'>): string => sha256 + name;

/** Throws not found if the reader may not see the request. */
export async function readRecord(
  context: Context,
  reader: Actor,
  id: string,
): Promise<RequestRecord> {
  const { db } = context;

  const row = await db
    .selectFrom('requests')
    .select(['type', 'typeRevision'])
    .where('id', '=', id)
    .where(visibleTo(reader))
    .executeTakeFirstOrThrow(notFound);

  const head = await readHead(context, id);
  const readEntries: RequestRecord['readEntries'] = () => readChain(db, id, head);

  assertWithin('entries', head.position);

  const stored = await db
    .selectFrom('attachments')
    .innerJoin('files', 'files.id', 'attachments.fileId')
    .select(['fileId', 'sha256'])
    .distinct()
    .where('requestId', '=', id)
    .execute();

  const fileIds = new Map(stored.map(({ sha256, fileId }) => [sha256, fileId]));
  const attachments: RequestRecord['attachments'] = new Map();
  let filing, content, status;

  for await (const { entry: text } of readEntries()) {
    const entry = JSON.parse(text) as ChainEntry;

    filing ??= entry;
    content = entry.content ?? content;
    status = entry.status;

    for (const file of entry.content?.attachments ?? []) {
      const { name, size, sha256 } = file;
      const fileId = fileIds.get(sha256);

      if (!fileId) {
        throw new Error(`The request ${id} has lost an attachment that its chain names.`);
      }

      if (!attachments.has(attachmentKey(file))) {
        const path = toPath(attachments.size + 1, name);

        attachments.set(attachmentKey(file), { path, size, sha256, fileId });
      }
    }

    assertWithin('attachments', attachments.size);
  }

  if (!filing || !content || !status) {
    throw new Error(`The chain of the request ${id} has no filing.`);
  }

  return {
    id,
    head,
    key: signingKeyOf(context),
    exportedAt: context.now(),
    status,
    filing,
    content,
    definition: await readDefinition(db, row),
    hasSealedEntries: filing.sealedAt !== undefined,
    attachments,
    readEntries,
  };
}

function assertWithin(what: 'entries' | 'attachments', count: number): void {
  if (count > recordLimits[what]) {
    throw new HttpError('too_large', `A record may have at most ${recordLimits[what]} ${what}.`);
  }
}

/** In ASCII, because zip tools rename anything else on some systems. The chain has the real name. */
function toPath(position: number, name: string): string {
  const extension = /\.[a-z\d]{1,10}$/i.exec(name)?.[0] ?? '';

  const words =
    name
      .slice(0, name.length - extension.length)
      .replaceAll('ß', 'ss')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/\w+/g) ?? [];

  const stem = [String(position).padStart(3, '0'), ...words].join('-').slice(0, MAX_STEM_LENGTH);

  return paths.attachments + stem + extension;
}
