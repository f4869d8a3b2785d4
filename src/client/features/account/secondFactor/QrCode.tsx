import type { ReactNode } from 'react';
import { encode } from 'uqr';

/** Black on white in either theme, since not every scanner reads it inverted. */
export default function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data: rows, size } = encode(text, { ecc: 'M', border: 4 });
  const squares = rows.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );

  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      style={{ width: '100%', height: '100%' }}
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}
