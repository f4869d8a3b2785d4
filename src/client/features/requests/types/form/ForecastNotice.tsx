import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { type ReactNode, useEffect, useState } from 'react';
import { Link as RouterLink } from 'react-router-dom';

import { serverApi } from '@client/api/serverApi';
import { UserText } from '@client/ui/display/UserText';
import { Callout } from '@client/ui/feedback/Callout';
import { useLanguage } from '@client/ui/texts/language';
import { type Forecast, forecastSchema, type StepForecast } from '@contract/requests/forecast';
import type { ForecastInput } from '@contract/requests/requestInputs';
import { numberOf } from '@contract/requests/requests';

import { useText } from './texts';

export const forecastApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    forecastRequest: build.query<Forecast, Partial<ForecastInput>>({
      query: (body) => ({
        method: 'POST',
        path: '/api/forecasts',
        body,
        schema: forecastSchema,
        background: true,
      }),
      providesTags: ['RequestTypes'],
      keepUnusedDataFor: 0,
    }),
  }),
});

const { useForecastRequestQuery } = forecastApi;

const PAUSE_MS = 600;

/** Who will have to sign the form as it stands, and what it may repeat. It never blocks a submit. */
export function ForecastNotice({ input }: { input: Partial<ForecastInput> }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const json = JSON.stringify(input);
  const [settled, setSettled] = useState(json);
  const { data, isError } = useForecastRequestQuery(JSON.parse(settled) as Partial<ForecastInput>);

  useEffect(() => {
    const timer = setTimeout(() => setSettled(json), PAUSE_MS);

    return () => clearTimeout(timer);
  }, [json]);

  function describe({ people, total, needed }: StepForecast): string {
    const all = [
      ...people.map(({ name }) => name),
      ...(total > people.length ? [t('more', { count: total - people.length })] : []),
    ];
    const names = new Intl.ListFormat(language, {
      type: needed > 1 ? 'conjunction' : 'disjunction',
    }).format(all);

    if (total < needed) {
      return t('nobody');
    }

    return needed > 1 && needed < total ? t('some', { count: needed, names }) : names;
  }

  // After an error, an older forecast would describe other values.
  return (
    data &&
    !isError && (
      <>
        <Typography variant="body2" color="textSecondary" sx={{ overflowWrap: 'anywhere' }}>
          {t('signers', { people: data.steps.map(describe).join(t('andThen')) })}
        </Typography>
        {data.duplicates.length > 0 && (
          <Callout tone="warning">
            {t('duplicate')}
            {data.duplicates.map((request) => (
              <Link
                key={request.id}
                component={RouterLink}
                to={`/requests/${request.id}`}
                sx={{ display: 'block' }}
              >
                {numberOf(request)} <UserText>{request.title}</UserText>
              </Link>
            ))}
          </Callout>
        )}
      </>
    )
  );
}
