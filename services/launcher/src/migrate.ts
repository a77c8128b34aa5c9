/** `npm run migrate`: brings the schema at DATABASE_URL up to date. */
import { databaseUrlOf, exitWith, readSettings } from '@urbansky/runtime';
import { migrate } from '@urbansky/store/migrate';

try {
  const applied = await migrate(databaseUrlOf(readSettings()));
  console.log(applied.length > 0 ? `Applied ${applied.join(', ')}.` : 'The schema is up to date.');
} catch (error) {
  exitWith(error);
}
