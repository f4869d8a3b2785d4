export { ALL, decisionTotalsOf, summed } from './decisionTotals';
export { dashboardModule } from './module';
export type { DecisionTotalRow } from './tables';
