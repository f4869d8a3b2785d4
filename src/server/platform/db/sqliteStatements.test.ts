import BetterSqlite from 'better-sqlite3';

import { withCachedStatements } from './sqliteStatements';

test.each(['select *, 9 as last from things', 'select things.*, 9 as last from things'])(
  '"%s" has a column that was added after it was cached',
  (text) => {
    const file = new BetterSqlite(':memory:').exec('create table things as select 1 as one');
    const database = withCachedStatements(file);

    expect(database.prepare(text).all([])).toEqual([{ one: 1, last: 9 }]);

    file.exec('alter table things add column two default 2');

    expect(database.prepare(text).all([])).toEqual([{ one: 1, two: 2, last: 9 }]);
  },
);

test('rows have their columns by name, whether read at once or one by one', () => {
  const statement = withCachedStatements(new BetterSqlite(':memory:')).prepare(
    'select value, nullif(value, 2) as other from json_each(?)',
  );
  const rows = [
    { value: 1, other: 1 },
    { value: 2, other: null },
  ];

  expect(statement.all(['[1, 2]'])).toEqual(rows);
  expect([...statement.iterate(['[1, 2]'])]).toEqual(rows);
});
