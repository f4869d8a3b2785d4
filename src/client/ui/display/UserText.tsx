import type { ReactNode } from 'react';

import { withoutBidiControls, withoutOverrides } from '@locales/bidi';

interface UserTextProps {
  children: string;
  /** For text of several lines, each of which runs and aligns in its own direction. */
  isBlock?: boolean;
  /** Keeps the name's ending at its end, whatever the script. */
  isFileName?: boolean;
}

/** Shows what someone wrote in its own direction, without reordering the text around it. */
export function UserText({ children, isBlock, isFileName }: UserTextProps): ReactNode {
  if (isFileName) {
    // The mark keeps an ending from joining a right-to-left name before it.
    return (
      <bdi dir="ltr">
        {withoutBidiControls(children).replace(
          /^(.*[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC].*)\./,
          '$1\u200E.',
        )}
      </bdi>
    );
  }

  return (
    <bdi dir="auto" data-block={isBlock}>
      {withoutOverrides(children)}
    </bdi>
  );
}

/** For a component whose content may be plain text or elements. */
export function asUserText(content: ReactNode, isBlock?: boolean): ReactNode {
  return typeof content === 'string' && content !== '' ? (
    <UserText isBlock={isBlock}>{content}</UserText>
  ) : (
    content
  );
}
