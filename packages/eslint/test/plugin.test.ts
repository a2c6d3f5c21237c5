import proviso, { configs, meta, rules } from 'proviso/eslint';

const descriptions = {
  'no-bare-refined-is': 'The `is` of a refined type must not be a whole condition.',
  'no-discarded-class': 'The class that `invariant`, `fulfills` or `contract` returns must be used.',
  'no-live-old': '`old` must copy an object whose contents `ensures` reads.',
  'no-mutation-in-condition': 'A condition must not change what it checks.',
  'no-unchecked-new': 'A checked class must not construct itself by its own name.',
  'require-override-contract': "An override must keep its parent's contract.",
};

test('the plugin tells ESLint its name and its prefix', () => {
  expect(meta).toEqual({ name: 'proviso/eslint', namespace: 'proviso' });
});

test('the recommended config turns every rule on as an error', () => {
  expect(configs.recommended).toEqual({
    name: 'proviso/recommended',
    plugins: { proviso },
    rules: Object.fromEntries(Object.keys(descriptions).map((name) => [`proviso/${name}`, 'error'])),
  });
});

test.each(Object.entries(descriptions))('%s describes the problem that it finds', (name, description) => {
  expect(rules[name]).toMatchObject({ meta: { type: 'problem', docs: { description } } });
});
