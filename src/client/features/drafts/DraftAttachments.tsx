import FormLabel from '@mui/material/FormLabel';
import Stack from '@mui/material/Stack';
import { X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { shallowEqual, useDispatch, useSelector } from 'react-redux';

import { StoredFileRow } from '@client/features/files';
import {
  FilePicker,
  selectUploadsFor,
  UploadRow,
  type WithUploads,
} from '@client/features/uploads';
import { FileList } from '@client/ui/FileRow';
import { IconAction } from '@client/ui/IconAction';

import { draftActions } from './slice';
import { useText } from './texts';
import { useDraft } from './useDraft';

export function DraftAttachments({ draftKey }: { draftKey: string }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const labelId = useId();
  const { files } = useDraft(draftKey);
  const uploads = useSelector(
    (state: WithUploads) => selectUploadsFor(state, draftKey),
    shallowEqual,
  );

  return (
    <Stack role="group" aria-labelledby={labelId} spacing={1}>
      <FormLabel id={labelId} component="div">
        {t('attachments')}
      </FormLabel>

      <FileList>
        {files.map((file) => (
          <StoredFileRow
            key={file.id}
            file={file}
            actions={
              <IconAction
                icon={X}
                label={t('remove', { name: file.name })}
                onClick={() =>
                  dispatch(draftActions.fileDetached({ key: draftKey, fileId: file.id }))
                }
              />
            }
          />
        ))}
        {uploads.map((upload) => (
          <UploadRow key={upload.id} upload={upload} />
        ))}
      </FileList>

      <FilePicker draftKey={draftKey} />
    </Stack>
  );
}
