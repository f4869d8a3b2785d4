export default {
  absences: 'Absences',
  nonePlanned: 'Choose who decides for you while you are away.',
  planAbsence: 'Plan an absence',
  absencesOf: 'Absences of {{name}}',
  absencesAbout:
    'On these days the delegate can decide too, also what is already waiting. They are not told of the absence, so let them know.',
  absence: '{{from}} to {{to}}: {{name}} stands in',
  removeAbsence: 'Remove the absence from {{from}}',
  delegate: 'Delegate',
  firstDay: 'First day',
  lastDay: 'Last day',
  addAbsence: 'Add absence',
};
