import Button from '@mui/material/Button';
import { Paperclip } from 'lucide-react';
import { useRef, type ChangeEvent, type ReactNode } from 'react';

import { useThunkDispatch } from '@client/api/useThunkDispatch';

import { useText } from './texts';
import { uploadFiles } from './uploadFiles';

export function FilePicker({ draftKey }: { draftKey: string | null }): ReactNode {
  const t = useText();
  const dispatch = useThunkDispatch();
  const input = useRef<HTMLInputElement>(null);

  function pick(event: ChangeEvent<HTMLInputElement>): void {
    dispatch(uploadFiles([...(event.target.files ?? [])], draftKey));

    // Picking the same file again would otherwise be no change.
    event.target.value = '';
  }

  return (
    <div>
      <Button startIcon={<Paperclip />} onClick={() => input.current?.click()}>
        {t('addFiles')}
      </Button>
      <input ref={input} type="file" multiple hidden onChange={pick} />
    </div>
  );
}
