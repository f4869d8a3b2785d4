import { useFormats } from '@client/ui/texts/useFormats';

import { useText } from '../texts';

export interface Progress {
  sent: number;
  size: number;
  bytesPerSecond?: number | null;
}

export function useProgressText(): (progress: Progress) => string {
  const t = useText();
  const formats = useFormats();

  return ({ sent, size, bytesPerSecond }) => {
    const amount = t('progress', { sent: formats.bytes(sent), size: formats.bytes(size) });

    if (!bytesPerSecond) {
      return amount;
    }

    const time = formats.duration(Math.ceil((size - sent) / bytesPerSecond));

    return `${amount} · ${t('pace', { speed: formats.bytes(bytesPerSecond), time })}`;
  };
}
