/** Opens the browser's file dialog. Call it from a click or a key press. */
export function openPicker(kind: 'files' | 'folder', onPicked: (files: File[]) => void): void {
  const input = document.createElement('input');

  input.type = 'file';
  input.multiple = true;
  input.webkitdirectory = kind === 'folder';
  input.onchange = () => onPicked([...(input.files ?? [])]);
  input.click();
}
