import { useEffect, useEffectEvent, useState } from 'react';

import { readDropped, type Dropped } from './droppedFiles';

const hasFiles = (transfer: DataTransfer | null): transfer is DataTransfer =>
  transfer?.types.includes('Files') ?? false;

/**
 * Accepts files dropped or pasted anywhere on the page. Returns true while files are dragged over
 * it.
 */
export function useDropAndPaste(onDropped: (dropped: Dropped) => void): boolean {
  const [isDragging, setIsDragging] = useState(false);
  const deliver = useEffectEvent(onDropped);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };

    function take(event: Event, transfer: DataTransfer | null): void {
      setIsDragging(false);

      if (hasFiles(transfer)) {
        event.preventDefault();
        void readDropped(transfer).then(deliver);
      }
    }

    function onDragOver(event: DragEvent): void {
      if (hasFiles(event.dataTransfer)) {
        event.preventDefault();
        setIsDragging(true);
      }
    }

    function onPaste(event: ClipboardEvent): void {
      // Cells copied from a spreadsheet paste as both text and an image. A text field should get
      // the text.
      const isTyping = event.target instanceof Element && event.target.matches('input, textarea');

      if (!isTyping || !event.clipboardData?.types.includes('text/plain')) {
        take(event, event.clipboardData);
      }
    }

    window.addEventListener('dragover', onDragOver, options);
    window.addEventListener(
      'dragleave',
      (event) => event.relatedTarget ?? setIsDragging(false),
      options,
    );
    window.addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    window.addEventListener('paste', onPaste, options);

    return () => listening.abort();
  }, []);

  return isDragging;
}
