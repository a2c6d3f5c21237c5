/** What a schema accepts, in words: its type and rules in the order in which they apply, and the parts within it. */
export interface Account {
  readonly facts: readonly string[];
  readonly entries: readonly Entry[];
}

export interface Entry {
  readonly name: string;
  readonly account: Account;
}

export const account = (type: string, entries: readonly Entry[] = []): Account => ({ facts: [type], entries });

export const withFacts = ({ facts, entries }: Account, more: readonly (string | false | undefined)[]): Account => ({
  facts: [...facts, ...more.filter((fact) => typeof fact === 'string')],
  entries,
});

function series(heading: string, first: string, joint: string, accounts: readonly Account[]): Account {
  if (accounts.length === 1) return accounts[0]!;
  return account(
    heading,
    accounts.map((each, index) => ({ name: index === 0 ? first : joint, account: each })),
  );
}

export function anyOf(accounts: readonly Account[]): Account {
  if (!accounts.every(({ facts, entries }) => facts.length === 1 && entries.length === 0)) {
    return series('one of these', 'either', 'or', accounts);
  }
  return account(accounts.map(({ facts }) => facts[0]).join(' or ') || 'never');
}

export function allOf(accounts: readonly Account[]): Account {
  return accounts.length === 0 ? account('anything') : series('all of these', 'this', 'and', accounts);
}

export function inSteps(steps: readonly Account[]): Account {
  const heading = 'in steps';
  const flat = steps.flatMap((step) =>
    step.facts.join() === heading ? step.entries.map((each) => each.account) : [step],
  );
  return series(heading, 'first', 'then', flat);
}
