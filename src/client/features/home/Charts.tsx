import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';

import { BarChart, type Bar } from '@client/ui/display/BarChart';
import { Panel } from '@client/ui/display/Panel';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { Select } from '@client/ui/forms/inputs/Select';
import { useFormats } from '@client/ui/texts/useFormats';
import type { Overview } from '@contract/dashboard/overview';

import { useGetOverviewQuery } from './api';
import { useText } from './texts';

export function Charts(): ReactNode {
  const { data: overview, error, refetch } = useGetOverviewQuery();

  if (!overview) {
    return error ? <ErrorCallout error={error} onRetry={refetch} /> : <Placeholder />;
  }

  return (
    <Box
      sx={{
        display: 'grid',
        gridTemplateColumns: 'repeat(auto-fit, minmax(min(340px, 100%), 1fr))',
        gap: 2.5,
      }}
    >
      <SpendChart overview={overview} />
      <DecisionTimeChart overview={overview} />
    </Box>
  );
}

/** One currency at a time: amounts in different currencies are never summed. */
function SpendChart({ overview: { months, spend } }: { overview: Overview }): ReactNode {
  const t = useText();
  const formats = useFormats();
  const [chosen, setChosen] = useState<string>();
  const { currency = '', amounts = [] } =
    spend.find((each) => each.currency === chosen) ?? spend[0] ?? {};

  const bars = amounts.map((amount, index) => ({
    label: formats.month(months[index] ?? ''),
    size: Number(amount),
    shortText: formats.compact(amount),
    exactText: formats.money(amount, currency),
  }));

  const currencies = spend.length > 1 && (
    <Select
      value={currency}
      options={spend.map((each) => ({ value: each.currency, label: each.currency }))}
      attributes={{ 'aria-label': t('currency') }}
      onChange={setChosen}
    />
  );

  return (
    <ChartCard
      heading={t('spend')}
      note={currency ? t('spendNote', { currency }) : t('noSpend')}
      bars={bars}
      control={currencies}
    />
  );
}

function DecisionTimeChart({
  overview: { months, secondsToDecision },
}: {
  overview: Overview;
}): ReactNode {
  const t = useText();
  const formats = useFormats();
  const hasDecisions = secondsToDecision.some((seconds) => seconds !== null);

  const bars = secondsToDecision.map((seconds, index) => ({
    label: formats.month(months[index] ?? ''),
    size: seconds ?? 0,
    shortText: seconds === null ? '–' : formats.duration(seconds),
    exactText: seconds === null ? t('noDecisions') : formats.duration(seconds),
  }));

  return (
    <ChartCard
      heading={t('decisionTime')}
      note={t(hasDecisions ? 'decisionTimeNote' : 'nothingDecided')}
      bars={hasDecisions ? bars : []}
    />
  );
}

interface ChartCardProps {
  heading: string;
  note: string;
  bars: Bar[];
  control?: ReactNode;
}

function ChartCard({ heading, note, bars, control }: ChartCardProps): ReactNode {
  return (
    <Panel sx={{ display: 'grid', alignContent: 'space-between', gap: 2, p: 2 }}>
      <Box sx={{ display: 'flex', alignItems: 'flex-start', gap: 1 }}>
        <Box sx={{ flex: 1 }}>
          <Typography variant="h2">{heading}</Typography>
          <Typography variant="body2" color="textSecondary">
            {note}
          </Typography>
        </Box>
        {control}
      </Box>
      {bars.length > 0 && <BarChart label={heading} bars={bars} />}
    </Panel>
  );
}
