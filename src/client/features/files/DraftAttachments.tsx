import FormLabel from '@mui/material/FormLabel';
import Stack from '@mui/material/Stack';
import { X } from 'lucide-react';
import { memo, useId, useMemo, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import {
  draftActions,
  type PendingUpload,
  selectDraft,
  selectPendingUploads,
  type WithDrafts,
} from '@client/features/drafts';
import {
  FileDropZone,
  type Upload,
  UploadRows,
  useThrottled,
  type WithUploads,
} from '@client/features/uploads';
import { IconAction } from '@client/ui/buttons/IconAction';
import { FileList, FileRow } from '@client/ui/display/FileRow';
import { Callout } from '@client/ui/feedback/Callout';
import { limits } from '@contract/limits';

import { LibraryPicker } from './LibraryPicker';
import type { ShownFile } from './shownFile';
import { StoredFileRow } from './StoredFileRow';
import { useText } from './texts';

interface DraftAttachmentsProps {
  draftKey: string;
  /** While the draft is being sent, a change to it would come too late. */
  readOnly: boolean;
}

/** Memoised, so that typing in the form does not draw a hundred rows again. */
export const DraftAttachments = memo(function DraftAttachments({
  draftKey,
  readOnly,
}: DraftAttachmentsProps): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const labelId = useId();
  const files = useSelector((state: WithDrafts) => selectDraft(state, draftKey).files);
  const uploads = useSelector((state: WithDrafts) => selectDraft(state, draftKey).uploads) ?? [];
  const surplus = files.length + uploads.length - limits.attachments;

  return (
    <Stack role="group" aria-labelledby={labelId} spacing={1}>
      <FormLabel id={labelId} component="div">
        {t('attachments')}
      </FormLabel>

      {surplus > 0 && (
        <Callout tone="error">{t('tooMany', { limit: limits.attachments, surplus })}</Callout>
      )}

      <Attachments draftKey={draftKey} readOnly={readOnly} />

      {!readOnly && (
        <FileDropZone draftKey={draftKey} uploadIds={uploads.map(({ id }) => id)}>
          <LibraryPicker
            pickedIds={files.map(({ id }) => id)}
            onToggle={(file, isPicked) =>
              dispatch(
                isPicked
                  ? draftActions.fileAttached({ key: draftKey, file })
                  : draftActions.fileDetached({ key: draftKey, fileId: file.id }),
              )
            }
          />
        </FileDropZone>
      )}
    </Stack>
  );
});

function Attachments({ draftKey, readOnly }: DraftAttachmentsProps): ReactNode {
  const files = useSelector((state: WithDrafts) => selectDraft(state, draftKey).files);
  const uploads = useSelector((state: WithDrafts & WithUploads) =>
    selectPendingUploads(state, draftKey),
  );
  const shown = useThrottled(
    useMemo(() => ({ draftKey, files, uploads }), [draftKey, files, uploads]),
  );

  return <AttachmentRows {...shown} readOnly={readOnly} />;
}

const AttachmentRows = memo(function AttachmentRows({
  draftKey,
  files,
  uploads,
  readOnly,
}: DraftAttachmentsProps & { files: ShownFile[]; uploads: PendingUpload[] }): ReactNode {
  return (
    <FileList>
      {/* Any more are counted above, and move up as these are removed. */}
      {files.slice(0, limits.attachments).map((file) => (
        <AttachedRow key={file.id} draftKey={draftKey} file={file} readOnly={readOnly} />
      ))}
      <UploadRows uploads={uploads.flatMap(({ upload }) => (isHere(upload) ? [upload] : []))} />
      {uploads
        .filter(({ upload }) => !isHere(upload))
        .slice(0, limits.attachments)
        .map((pending) => (
          <ElsewhereRow key={pending.id} draftKey={draftKey} pending={pending} />
        ))}
    </FileList>
  );
});

function isHere(upload: Upload | undefined): upload is Upload {
  return upload !== undefined && upload.phase.status !== 'elsewhere';
}

function ElsewhereRow({
  draftKey,
  pending,
}: {
  draftKey: string;
  pending: PendingUpload;
}): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const { id, name, upload } = pending;
  const remove = (
    <IconAction
      icon={X}
      label={t('remove', { name })}
      onClick={() => dispatch(draftActions.uploadsRemoved({ key: draftKey, ids: [id] }))}
    />
  );

  return <FileRow name={name} note={t(upload ? 'inOtherTab' : 'onOtherDevice')} actions={remove} />;
}

const AttachedRow = memo(function AttachedRow({
  draftKey,
  file,
  readOnly,
}: DraftAttachmentsProps & { file: ShownFile }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();

  const remove = (
    <IconAction
      icon={X}
      label={t('remove', { name: file.name })}
      disabled={readOnly}
      onClick={() => dispatch(draftActions.fileDetached({ key: draftKey, fileId: file.id }))}
    />
  );

  return <StoredFileRow file={file} actions={remove} />;
});
