import { contract, getContracts, invariant, withContract } from 'proviso';
import { misuseOf, violationOf } from '../contract/caught';
import { covered } from '../invariant/fixtures/account';
import { decorated } from '../invariant/fixtures/decorated';
import { compiled } from './compiled';

type Account = new () => { balance: number; readonly probe: number; other(): void };

/** Each way to put a text into a function body without making it code. */
const disguises = Object.entries<(text: string) => string>({
  'a line comment': (text) => `// ${text}\n`,
  'a block comment': (text) => `/* ${text} */`,
  'a string': (text) => `log("${text}");`,
  'a string after a slash': (text) => `log(1 / 2, '/ ${text}');`,
  'a string with an escaped quote': (text) => `log('\\' ${text}');`,
  'a template': (text) => `log(\`\n${text}\`);`,
  'a template within a template': (text) => `log(\`\${log({}, \`${text}\`)} ${text}\`);`,
  'a regular expression': (text) => `log(/[/] ${text}/);`,
  'a regular expression after a keyword': (text) => `void / ${text}/;`,
  'a regular expression after a condition': (text) => `if (log()) / ${text}/.test('');`,
});
const scope = { log() {} };

describe.each(disguises)('%s is not code:', (_, hide) => {
  const classWith = (text: string, members = '') =>
    compiled<Account>(`class Account { balance = 0; other() { ${hide(text)} } ${members} }`, scope);

  it('makeAutoObservable', () => {
    const Account = classWith('makeAutoObservable(this)');
    expect(Object.getPrototypeOf(decorated(invariant(), Account).prototype)).toBe(Account.prototype);
  });

  it('a private field', () => {
    expect(new (decorated(invariant([], { rollback: true }), classWith('; #count = 0;')))().balance).toBe(0);
  });

  it('a construction of the class', () => {
    const Account = decorated(contract({ requires: () => true }), classWith('new Account()'));
    expect(new Account().balance).toBe(0);
  });

  it('the mark of a native function', () => {
    const getter = `get probe() { ${hide('[native code]')} this.balance = -1; return (this.balance = 1); }`;
    expect(new (decorated(invariant(covered as never), classWith('', getter)))().probe).toBe(1);
  });

  it('a field that hides a method', () => {
    class Base {
      @contract({ requires: () => true })
      take() {}
      @contract()
      other() {}
    }
    const Child = compiled<Account>(`class extends Base { note() { ${hide('this.take = 1')} } }`, { ...scope, Base });
    expect(Object.assign(new Child(), { take: () => 1 }).other()).toBeUndefined();
  });

  it('a use of the parameter', () => {
    const requires = compiled(`(id) => { ${hide('id.input')} return id !== null; }`, scope);
    expect(misuseOf(() => withContract(() => {}, { requires } as never))).toContain('compares id');
  });

  it('a comparison with old', () => {
    const ensures = compiled(`({ result, old }) => { ${hide('result !== old')} return false; }`, scope);
    expect(violationOf(withContract(() => {}, { ensures } as never)).type).toBe('postcondition');
  });

  it('a constructor', () => {
    const Account = classWith('constructor(wrong)', 'constructor(right) {}');
    expect(getContracts(Account).members[0]!.parameters).toEqual(['right']);
  });
});

describe('code is code', () => {
  it.each([
    'log(`${makeAutoObservable(this)}`)',
    'log(size / 2, makeAutoObservable(this), size / 3)',
    'log(size++ / 2, makeAutoObservable(this), log() / 3)',
    'log(log() / 2, makeAutoObservable(this), [1][0] / 3)',
    'log(of / 2, makeAutoObservable(this), 1. / 3)',
    'log(1. / 2, makeAutoObservable(this), of / 3)',
    "log(/'/, makeAutoObservable(this), /'/)",
    "log('//', makeAutoObservable(this))",
    '(0, mobx["makeAutoObservable"])(this)',
  ])('in %s', (statement) => {
    const Store = compiled<Account>(`class Store { constructor() { ${statement}; } }`);
    expect(Object.getPrototypeOf(decorated(invariant(), Store).prototype)).toBe(Object.prototype);
  });
});
