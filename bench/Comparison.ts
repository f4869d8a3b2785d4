import { median } from './statistics';

/** Our measurement and the peer's, from the same round. */
export type Round<Figure = number> = [ours: Figure, peer: Figure];

/** A row of the results table. */
export interface Comparison {
  what: string;
  beside: string;
  unit: string;
  rounds: Round[];
  /** Targets for the ratio, for the difference from the peer, or for our own measurement. */
  reach?: {
    ratioAtMost?: number;
    ratioAtLeast?: number;
    aboveAtMost?: number;
    atMost?: number;
    /** Applies to every round. The other targets apply to the median. */
    alwaysAtMost?: number;
  };
}

export type Benchmark = () => AsyncIterable<Comparison>;

/** Alternates which side runs first, so that machine drift affects both equally. */
export async function interleave<Figure = number>(
  count: number,
  ours: (round: number) => Promise<Figure>,
  peer: (round: number) => Promise<Figure>,
): Promise<Round<Figure>[]> {
  const rounds: Round<Figure>[] = [];

  for (let round = 0; round < count; round++) {
    const peerFirst = round % 2 === 1 ? await peer(round) : undefined;

    rounds.push([await ours(round), peerFirst ?? (await peer(round))]);
  }

  return rounds;
}

export function toRow({ what, beside, unit, rounds, reach }: Comparison): string[] {
  const ours = median(rounds.map(([figure]) => figure));
  const peer = median(rounds.map(([, figure]) => figure));
  const worst = Math.max(...rounds.map(([figure]) => figure));
  const ratios = rounds.map(([one, other]) => one / other);
  const ratio = median(ratios);

  const bounds = [
    bound(reach?.ratioAtMost, (most) => [`≤ ${most}×`, ratio <= most]),
    bound(reach?.ratioAtLeast, (least) => [`≥ ${least}×`, ratio >= least]),
    bound(reach?.aboveAtMost, (most) => [`≤ +${most} ${unit}`, ours - peer <= most]),
    bound(reach?.atMost, (most) => [`≤ ${most} ${unit}`, ours <= most]),
    bound(reach?.alwaysAtMost, (most) => [
      `worst ${format(worst)}, ≤ ${most} ${unit}`,
      worst <= most,
    ]),
  ];

  return [
    what,
    `${format(ours)} ${unit}`,
    beside,
    `${format(peer)} ${unit}`,
    `${ratio.toFixed(2)}×`,
    `${Math.min(...ratios).toFixed(2)}–${Math.max(...ratios).toFixed(2)}`,
    bounds.flat().join('; '),
  ];
}

export const headers = ['what', 'median', 'beside', 'median', 'ratio', 'spread', 'reach'];

function bound(limit: number | undefined, check: (limit: number) => [string, boolean]): string[] {
  if (limit === undefined) {
    return [];
  }

  const [text, isMet] = check(limit);

  return [`${text}: ${isMet ? 'met' : 'MISSED'}`];
}

function format(figure: number): string {
  return figure.toLocaleString('en', { maximumFractionDigits: figure < 100 ? 1 : 0 });
}
