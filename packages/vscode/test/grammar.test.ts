import { languages, withExtension, withoutExtension, type Language } from './editor';

const ours = (token: { scopes: string[] }) => token.scopes.some((scope) => scope.endsWith('.proviso'));
const unmarked = (sample: string) => sample.replace(/[«»]/g, '');

/** «» stands around each word that must be marked. All other text must look as it does without the extension. */
async function expectMarks(sample: string, language?: Language) {
  const source = unmarked(sample) + '\nconst after = { requires: auth(1) };';
  const tokens = await withExtension(source, language);
  expect(tokens.map((token) => (ours(token) ? `«${token.text}»` : token.text)).join('')).toBe(
    sample.replaceAll('\n', '') + 'const after = { requires: auth(1) };',
  );

  const letters = (all: typeof tokens) => all.flatMap((token) => [...token.text].map((text) => ({ ...token, text })));
  const marked = letters(tokens);
  const looks = (all: typeof tokens) =>
    all
      .filter((letter, index) => !ours(marked[index]!) && letter.text.trim())
      .map(({ text, colour, bold }) => `${text} ${colour} ${bold}`);
  expect(looks(marked)).toEqual(looks(letters(await withoutExtension(source, language))));
}

const everyLanguage = `
@«invariant»({ 'stays positive': (account) => account.balance >= 0 }, { «watch»: 'deep', «lazy»: true })
@«follows»(steps)
export class Account {
  @«contract»({
    «requires»: [«auth»('user'), «validates»(Update), «owns»('id', { load }), «rateLimit»('update', 5)],
    «old»: ({ self }) => self.balance,
    «ensures»: [«returns»(Document), «auditLog»('update')],
    «invariants»: ({ self }) => self.open,
    «throws»: [RangeError],
    «layer»: 'action',
    «async»: true,
  })
  update(input) {}
}
export const half = «withContract»((n) => n / 2, { «name»: 'half', «requires»: «guard»(({ input }) => input > 0) });`;

describe('marks', () => {
  test.each(Object.keys(languages) as Language[])('decorators, clauses and conditions in %s', (language) =>
    expectMarks(everyLanguage, language),
  );

  test.each(
    Object.entries({
      'bare decorators': `@«invariant»() class A { @«contract»() m() {} @«invariant»() get ok() { return true; } }`,
      'type arguments': `@«invariant»<Box<number>>((box) => box.ok, { «watch»: 'calls' }) class Box<T> {}`,
      'labelled conditions': `class A { @«contract»({ «requires»: { 'signed in': «auth»(), valid: «validates»(S) } }) m() {} }`,
      'labels within a list': `class A { @«contract»({ «requires»: [{ a: «businessRule»((x) => x > 0) }, «auth»()] }) m() {} }`,
      'clauses written as methods': `class A { @«contract»({ «old»({ self }) { return self.n; }, async «ensures»(call) { return auth(); }, «layer»: 'x' }) m() {} }`,
      'values after comments and line breaks': `class A {
        @«contract»(
          // requires: auth()
          {
            «requires»: // who
              «auth»('admin'),
            «ensures»: [
              /* returns(A), */ «returns»(B), // ]})
              «auditLog»('})'),
            ],
          },
        )
        m(): void {}
      }`,
      'what follows a predicate of several lines': `class A {
        @«contract»({
          «requires»: async ({
            self,
            input,
          }) => {
            const { layer, old } = await load<A, B>(input, /[,})]/);
            return layer < old ? self.owns(input) : false;
          },
          «ensures»: [({ result }) => result < 1, «returns»(S), ({ result }) => result > 0],
        })
        m(): void {}
      }`,
      'a wrapped function': `export const save = createServerAction(
        «withContract»(
          async function save(input: Input, more: Map<string, number>): Promise<Saved> {
            return store({ requires: auth() }, { layer: 1 });
          },
          { «requires»: «auth»() },
        ),
      );`,
      'middleware and routes': `export default «withContractMiddleware»(handler, { «requires»: «auth»(), «loginPath»: '/login' });
        export const GET = «withContractRoute»((request: Request) => reply(request), { «requires»: [«auth»()] });`,
    }),
  )('%s', (_, sample) => expectMarks(sample));

  test('a contract around a function that returns JSX', () =>
    expectMarks(
      `const Row = «withContract»((p: P) => <li>it's {p.a}, ok</li>, { «requires»: «validates»(P) });`,
      'tsx',
    ));

  test('each kind of word with its documented scope, in bold and in a colour of its own', async () => {
    const tokens = await withExtension(`@contract({ requires: auth() }) class A {}; withContract(f, {});`);
    expect(tokens.filter(ours).map(({ text, scopes, bold, colour }) => [text, scopes.at(-1), bold, colour])).toEqual([
      ['contract', 'storage.type.decorator.proviso', true, '#569CD6'],
      ['requires', 'keyword.control.clause.proviso', true, '#C586C0'],
      ['auth', 'support.class.condition.proviso', true, '#4EC9B0'],
      ['withContract', 'storage.type.wrapper.proviso', true, '#569CD6'],
    ]);
  });
});

describe('leaves alone', () => {
  test.each(
    Object.entries({
      strings: `const a = '@contract({ requires: auth() })', b = "withContract(f, {})", c = \`\n@invariant()\n\`;`,
      comments: `// @contract({ requires: auth() })\n/* @invariant() */\n/**\n * @contract({ requires: auth() })\n */`,
      'regular expressions': `const pattern = /@contract(s)|withContract(x)/;`,
      'unrelated code': `import { contract, auth, withContract } from 'x';
        const job = { requires: [auth('x')], ensures: returns(1), layer: 2 };
        contract({ requires: owns(job) }); invariant(job, { lazy: true });`,
      'other decorators': `@contracts({ requires: auth() }) @Contract() @invariant.of({}) @Injectable({ layer: 1 }) class A {}`,
      'members and functions of the same name': `builder.withContract(f, { requires: auth() }); myWithContract(f, {});
        function withContract<T>(terms: T, options: { requires: string }) {}
        class Deal { withContract(terms: Terms, other = { layer: 1 }) {} withContractRoute() {} }
        interface Deals { withContract(terms?: Terms): void }`,
      'words within a predicate': `class A { @«contract»({ «requires»: [({ input }) => input.ok && auth(input) && has({ layer: owns(1) }, [returns(2)])] }) m() {} }`,
      'words within the arguments of a condition': `class A { @«contract»({ «requires»: «validates»(z.object({ layer: auth(), old: s.returns(x) })) }) m() {} }`,
      'labels that look like clauses': `@«invariant»({ lazy: (a) => a.ok, old: guard(x) })
        class A { @«contract»({ «requires»: { old: (c) => true, 'auth(x)': ok, auth: ok } }) m() {} }`,
      'longer names and members': `class A { @«contract»({ «requires»: [authorize(), oauth(), my.auth(), auth], «old»: auth(), older: 1 }) m() {} }`,
      'the body of the method': `class A { @«contract»({ «layer»: 'x' }) m() { return { requires: auth() }; } }`,
      'options made elsewhere': `class A { @«contract»(merge({ requires: auth() })) m() {} }`,
    }),
  )('%s', (_, sample) => expectMarks(sample));

  test('text in JSX', () => expectMarks(`const page = <p>Write @contract() or withContract(f, o)</p>;`, 'tsx'));
});
