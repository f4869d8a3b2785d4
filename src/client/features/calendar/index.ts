export { calendarFeature } from './feature';
