import FormLabel from '@mui/material/FormLabel';
import Stack from '@mui/material/Stack';
import { X } from 'lucide-react';
import { memo, useId, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import { LibraryPicker, StoredFileRow, type ShownFile } from '@client/features/files';
import {
  FileDropZone,
  selectUploadsFor,
  UploadRows,
  type WithUploads,
} from '@client/features/uploads';
import { IconAction } from '@client/ui/buttons/IconAction';
import { FileList } from '@client/ui/display/FileRow';
import { Callout } from '@client/ui/feedback/Callout';
import { limits } from '@contract/limits';

import { draftActions, selectDraft, type DraftsState } from './slice';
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
  const files = useSelector((state: { drafts: DraftsState }) => selectDraft(state, draftKey).files);
  const uploads = useSelector((state: WithUploads) => selectUploadsFor(state, draftKey));
  const surplus = files.length + uploads.length - limits.attachments;

  return (
    <Stack role="group" aria-labelledby={labelId} spacing={1}>
      <FormLabel id={labelId} component="div">
        {t('attachments')}
      </FormLabel>

      {surplus > 0 && (
        <Callout tone="error">{t('tooMany', { limit: limits.attachments, surplus })}</Callout>
      )}

      <FileList>
        {/* Any more are counted above, and move up as these are removed. */}
        {files.slice(0, limits.attachments).map((file) => (
          <AttachedRow key={file.id} draftKey={draftKey} file={file} readOnly={readOnly} />
        ))}
        <UploadRows uploads={uploads} />
      </FileList>

      {!readOnly && (
        <FileDropZone draftKey={draftKey}>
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
