export default {
  calendar: 'Working calendar',
  calendarAbout: 'Deadlines count these hours, and reminders are sent only within them.',
  timeZone: 'Time zone',
  weekdays: 'Working days',
  opensAt: 'Work starts at',
  closesAt: 'Work ends at',
  timeHint: 'Such as 09:00 or 17:30.',
  holidays: 'Holidays',
  makeUpDays: 'Make-up workdays',
  daysHint: 'One date on each line, such as 2026-10-01.',
  calendarSaved: 'The calendar is saved.',
  save: 'Save',
};
