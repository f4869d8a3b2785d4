export default {
  hint: 'At least {{count}} characters. A few unrelated words work well.',
  tooShort: 'Too short',
  weak: 'Easy to guess',
  good: 'Good',
  strong: 'Strong',
};
