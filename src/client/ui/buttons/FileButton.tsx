import Button from '@mui/material/Button';
import { Upload } from 'lucide-react';
import { useRef, type ChangeEvent, type ReactNode } from 'react';

interface FileButtonProps {
  label: string;
  accept?: string;
  multiple?: boolean;
  onPick: (files: [File, ...File[]]) => unknown;
}

export function FileButton({ label, accept, multiple, onPick }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);

  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    const [first, ...others] = target.files ?? [];

    // Otherwise picking the same file again would fire no change event.
    target.value = '';

    if (first) {
      onPick([first, ...others]);
    }
  }

  return (
    <>
      <Button startIcon={<Upload />} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input ref={input} type="file" accept={accept} multiple={multiple} hidden onChange={pick} />
    </>
  );
}
