import { checkout, manifestOf, read } from '../harness/checkout';
import { installed } from '../harness/project';

const lines = read(checkout, 'docs/guides/use-with-other-libraries.md').match(/^\|.*/gm) ?? [];
const rows = lines.slice(2).map((row) => row.split(/[ `]*\|[ `]*/).slice(1, 4));

test.each(rows)('the compatibility table names the installed version of %s', (_, name, version) => {
  expect(manifestOf(installed(name!)!)).toMatchObject({ version });
});
