import { decoratorModes, openProject } from './project';

const inClass = (onClass: string, onMethod: string) => `
  import { contract, invariant } from 'proviso';
  ${onClass}
  class Account {
    balance = 0;
    ${onMethod}
    async pay(order: { amount: number; payee: string }): Promise<{ receipt: string; fee: number }> {
      return { receipt: order.payee, fee: 0 };
    }
  }`;
const onMethod = (options: string) => inClass('', `@contract({ ${options} })`);

// ‸ is the cursor.
const cases: [string, string, string[]][] = [
  ['self. in requires', onMethod('requires: ({ self }) => self.‸'), ['balance', 'pay']],
  ['self. under a label', onMethod("ensures: [{ 'is paid': ({ self }) => self.‸ }]"), ['balance', 'pay']],
  ['result. as the resolved value', onMethod('ensures: ({ result }) => result.‸'), ['fee', 'receipt']],
  ['input.', onMethod('requires: ({ input }) => input.‸'), ['amount', 'payee']],
  ['old.', onMethod('old: ({ self }) => ({ before: self.balance }), ensures: ({ old }) => old.‸'), ['before']],
  ['the record of requires', onMethod('requires: ({ ‸ }) => true'), ['args', 'input', 'self']],
  ['the record of ensures', onMethod('ensures: ({ ‸ }) => true'), ['args', 'input', 'old', 'result', 'self']],
  ['self. in an invariant', inClass('@invariant((self) => self.‸)', ''), ['balance', 'pay']],
  [
    'result. in withContract',
    `import { withContract } from 'proviso';
     withContract((n: number) => ({ half: n / 2 }), { ensures: ({ result }) => result.‸ });`,
    ['half'],
  ],
];

describe.each(decoratorModes)('with %s decorators, the editor completes', (_, legacy) => {
  const project = openProject(Object.fromEntries(cases.map(([name, code]) => [name, code.replace('‸', '')])), legacy);

  test.each(cases)('%s', (name, code, expected) => {
    expect(project.completions(name, code.indexOf('‸'))).toEqual(expected);
  });
});
