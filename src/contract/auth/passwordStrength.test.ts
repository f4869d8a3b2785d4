import { checkPasswordStrength } from './passwordStrength';

const owner = { name: 'Marguerite Okonkwo', email: 'mokonkwo@brightwater.example' };

test.each([
  ['fourteen chars', 'too_short'],
  ['🦊🌵🎻🚲🧭🍋🪁🐙', 'too_short'],
  ['gru\u0308n o\u0308l ba\u0308r xq', 'too_short'],
  ['passwordpassword', 'password_common'],
  ['Password123456789', 'password_common'],
  ['ｐａｓｓｗｏｒｄ１２３４５６７', 'password_common'],
  ['correct horse battery staple', 'password_common'],
  ['Countersign2026', 'password_personal'],
  ['MargueriteOkonkwo1', 'password_personal'],
  ['mokonkwo@brightwater.example', 'password_personal'],
  ['aaaaaaaaaaaaaaaaaaaa', 'password_pattern'],
  ['abcdefghijklmnopqr', 'password_pattern'],
  [' '.repeat(20), 'password_pattern'],
])('%s is rejected as %s', (password, error) => {
  expect(checkPasswordStrength(password, owner).error).toBe(error);
});

test.each([
  'walnut ferry under seven lamps',
  'onlylowercasewalnutferry',
  '山间的小路通向一座很旧的红色灯塔',
  '🦊🌵🎻🚲🧭🍋🪁🐙🎲🧵🛶🍄🔔🪴🥁',
  `walnut ferry under seven lamps ${'p4$$w0rd1!|7'.repeat(80)}`,
])('no character classes are required (%#)', (password) => {
  expect(checkPasswordStrength(password, owner).error).toBeUndefined();
});

test('only the start of a long password is scored, which bounds the work', () => {
  expect(checkPasswordStrength(`${'a'.repeat(64)} walnut ferry lamps`, owner).error).toBe(
    'password_pattern',
  );
});
