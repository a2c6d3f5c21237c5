import { getContracts, withContract } from 'proviso';

// Secrets are masked by these names, and compilers and minifiers print the same function in many ways.
function parametersOf(source: string) {
  class Parent {
    constructor(_user: string, _password: string) {}
  }
  const target = new Function('Parent', `return ${source}`)(Parent);
  return getContracts(source.startsWith('class') ? target : withContract(target, {})).members[0]!.parameters;
}

it.each([
  'async  token=>f(a)',
  '(token,)=>1',
  '(token = [1, 2], /* (a, b */) => 1',
  '(token = f(1, { a: 2 })) => f(a, b)',
  '(// a, b)\n token) => 1',
  '(token = "a, b)") => 1',
  "(token = 'a, b)') => 1",
  '(token) => class { constructor(a) {} }',
  'class{a(b){this.constructor(c);myconstructor(d)}constructor(token){}}',
  'class { constructor  (token) {} }',
  'class extends Parent { constructor(token) { super (token) } }',
  'class { a = `class extends`; constructor(token) {} }',
])('%j has the one parameter token', (source) => {
  expect(parametersOf(source)).toEqual(['token']);
});

it.each([
  'class extends Parent{constructor(...args){super(...args)}}',
  'class extends Parent{constructor(){super(...arguments)}}',
  'class extends Parent { constructor  (...rest)  {\n  super(...rest) } }',
  'class  Child  extends Parent { constructor(other) { return {} } }',
])("%j has its parent's parameters", (source) => {
  expect(parametersOf(source)).toEqual(['_user', '_password']);
});

it('a name may be in any script, and a destructured parameter has none', () => {
  expect(parametersOf('größe => 1')).toEqual(['größe']);
  expect(parametersOf('({ a, b }, [c, d], e) => 1')).toEqual([undefined, undefined, 'e']);
});
