export { RequiredEnrolment } from './secondFactor/RequiredEnrolment';
