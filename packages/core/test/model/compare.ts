import { configure } from 'proviso';
import { describe, library } from './library';
import { model } from './rules/model';
import type { Scope } from './rules/world';
import type { Scenario, Step } from './scenario';
import { Stage } from './stage';

const idle = () => new Promise((resolve) => setImmediate(resolve));

function fits(actual: string, expected: string | undefined): boolean {
  if (!expected?.includes('blames either')) return actual === expected;
  return ['caller', 'implementation'].some((blame) =>
    fits(actual, expected.replace('blames either', `blames ${blame}`)),
  );
}

/** Plays a scenario on the library and on the model, and throws at the first step after which they differ. */
export async function compare(scenario: Scenario, reach: (situation: string) => void = () => {}) {
  const actual = new Stage<void>(scenario, library);
  const expected = new Stage<Scope>(scenario, (stage) => model(stage, reach));
  let agreed = 0;

  async function play(step: Step) {
    if (expected.undecided) return;
    actual.step(step);
    expected.step(step);
    if (actual.busy || expected.busy) await idle();
    actual.rest();
    expected.rest();
    if (expected.undecided) return;
    while (agreed < actual.log.length && fits(actual.log[agreed]!, expected.log[agreed])) agreed++;
    if (agreed === actual.log.length && agreed === expected.log.length) return;
    const part = (title: string, lines: string[]) => [title, ...lines].join('\n  ');
    const parts = [
      part('Both:', actual.log.slice(0, agreed)),
      part('Then the library:', actual.log.slice(agreed)),
      part('Then the model:', expected.log.slice(agreed)),
    ];
    throw new Error(parts.join('\n'));
  }

  const [{ warn }, { stackTraceLimit }] = [console, Error];
  // Stacks are not compared here, and would take much of the time.
  Error.stackTraceLimit = 0;
  // A condition is warned of only once a minute.
  const { now } = Date;
  let minutes = 0;
  Date.now = () => ++minutes * 60_000;
  console.warn = (violation) => void actual.log.push(`reported ${describe(violation)}`);
  try {
    for (const step of scenario.steps) if (!expected.leaked) await play(step);
    while (expected.gates.length > 0 && !expected.leaked && !expected.undecided) await play({ do: 'open', which: 0 });
  } finally {
    // An assertion that waits for good would keep every later call of the process off the fast path.
    while (actual.gates.length > 0) {
      actual.gates.pop()!();
      await idle();
    }
    console.warn = warn;
    Date.now = now;
    Error.stackTraceLimit = stackTraceLimit;
    configure({ mode: 'enforce' });
  }
  return { log: expected.log, undecided: expected.undecided };
}
