/** @type {Record<string, string[]>} What `.ci/run` runs after `lint`. No test is in two of them. */
export const stages = {
  quick: ['jest unit', 'playwright commands smoke'],
  slow: ['jest slow'],
  postgres: ['jest postgres'],
  e2e: ['playwright journeys sweeps'],
  browsers: ['playwright browsers'],
  cluster: ['jest cluster', 'playwright cluster'],
  package: ['jest package'],
  explore: ['jest explore'],
};

/** @type {Record<string, string[]>} Each run is a runner and its projects. */
export const suites = {
  ...stages,
  all: Object.values(stages).flat(),
  journeys: ['playwright commands smoke journeys'],
  sweeps: ['playwright sweeps'],
  faults: ['playwright cluster'],
  strapi: ['playwright strapi'],
};
