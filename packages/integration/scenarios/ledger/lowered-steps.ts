import { contract, getContracts, invariant } from 'proviso';
import { pause } from './accounts.js';
import { refused, type Step } from './step.js';

@invariant({ 'has credit': (line) => line.credit >= 0 })
class Line {
  constructor(public credit: number) {}

  async less(amount: number): Promise<Line> {
    await pause();
    return new Line(this.credit - amount);
  }

  @contract({ requires: () => false })
  async unlock(password: string): Promise<string> {
    return password;
  }

  @contract({ requires: () => false })
  reset(tries = 3, password = ''): string {
    return password.repeat(tries);
  }

  @contract({ ensures: { 'is a charge': ({ result }) => result > 0 } })
  async *charges(...amounts: number[]): AsyncGenerator<number> {
    for (const amount of amounts) yield amount;
  }

  parseFloat(text: string): Line {
    return new Line(parseFloat(text));
  }

  async pause(): Promise<void> {
    await pause();
  }

  reader(): () => Promise<number> {
    return async () => this.credit;
  }
}

@contract({ requires: () => false })
class Login {
  constructor(readonly password: string) {}
}

@contract({ requires: () => false })
class StaffLogin extends Login {
  staff = true;
}

async function leaks(action: (secret: string) => unknown): Promise<unknown> {
  try {
    return await action('opensesame');
  } catch (error) {
    return /^Precondition/.test((error as Error).message) ? (error as Error).message.includes('opensesame') : error;
  }
}

async function drain(charges: AsyncGenerator<number>): Promise<number[]> {
  const seen: number[] = [];
  for await (const charge of charges) seen.push(charge);
  return seen;
}

/** What a compiler hides when it turns classes, async functions and default parameters into older syntax. */
export const loweredSteps: Step[] = [
  ['a good call', async () => (await new Line(3).less(2)).credit, 1],
  ['new Self() after an await', () => new Line(1).less(2), refused('invariant', 'implementation', 'has credit')],
  ['a refused async call rejects', () => new Line(1).unlock('').catch(() => 'rejected'), 'rejected'],
  ['a plain method that returns an async function', () => new Line(1).reader()(), 1],
  ['a method named like a global that it calls', () => new Line(1).parseFloat('2').credit, 2],
  [
    'new Self() in such a method',
    () => new Line(1).parseFloat('-1'),
    refused('invariant', 'implementation', 'has credit'),
  ],
  ['an async generator', () => drain(new Line(1).charges(1, 2)), [1, 2]],
  ['each async yield', () => drain(new Line(1).charges(0)), refused('postcondition', 'implementation', 'is a charge')],
  [
    'which methods are async',
    () =>
      getContracts(Line)
        .members.flatMap(({ key, async }) => (async ? [key] : []))
        .sort(),
    ['charges', 'less', 'pause', 'unlock'],
  ],
  ['a secret of an async method', () => leaks((secret) => new Line(1).unlock(secret)), false],
  ['a secret with a default', () => leaks((secret) => new Line(1).reset(1, secret)), false],
  ['a secret of an inherited constructor', () => leaks((secret) => new StaffLogin(secret)), false],
];
