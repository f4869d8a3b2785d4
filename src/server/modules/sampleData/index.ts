export { addDemoAccounts, demoAccounts } from './demoAccounts';
export { sampleDataModule } from './module';
export { addSampleHistory, hasSampleData } from './sampleData';
export { JOINED_AGO_MS } from './samplePeople';
export { SeededRandom } from './SeededRandom';
export { addSampleCompany } from './sampleCompany';
