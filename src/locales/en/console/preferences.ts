export default {
  language: 'Language',
  system: 'System theme',
  light: 'Light theme',
  dark: 'Dark theme',
};
