// Runs the cookbook's flows unchanged, with `explore` in the place of `withScenario`.
jest.mock('countersign/testing', () => {
  const kit = jest.requireActual('countersign/testing');

  return { ...kit, withScenario: (flow) => kit.explore(flow) };
});

jest.setTimeout(900_000);

jest.requireActual('../../docs/cookbook/flows.test.cjs');
