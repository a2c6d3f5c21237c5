import { Script } from 'node:vm';
import { accessCode, callCode, isIdentifier, resultMark, toCode } from '../code';
import type { Subject } from '../plan/subject';
import { YIELDS } from '../run/invoke';
import type { StandIns } from '../run/stand-ins';
import type { Performed, Trace } from '../run/step';
import { scheduleCode } from './overlap-code';

interface Names {
  readonly target: string;
  readonly object: string;
}

function isFreeName(name: string): boolean {
  try {
    // Compiled and never run: the parser knows the reserved words.
    return isIdentifier(name) && Boolean(new Script(`'use strict'; async () => { let ${name}; }`));
  } catch {
    return false;
  }
}

function namesOf({ name, operations }: Subject): Names {
  const fallback = operations[0]?.member.kind === 'function' ? 'fn' : 'Class';
  const target = isFreeName(name) ? name : fallback;
  const object = target.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (head) => head.toLowerCase());
  return { target, object: object !== target && isFreeName(object) ? object : 'subject' };
}

function expressionOf({ step: { operation }, args }: Performed, names: Names): string {
  const { member, factory } = operation;
  const access = (member.static ? names.target : names.object) + accessCode(member.key);
  const list = `(${args.join(', ')})`;
  switch (member.kind) {
    case 'constructor':
      return factory ? callCode(factory) : `new ${names.target}${list}`;
    case 'function':
      return names.target + list;
    case 'getter':
      return access;
    case 'setter':
      return `${access} = ${args[0]}`;
    case 'method':
      return access + list;
  }
}

function statementOf(call: Performed, names: Names, variable: string | undefined): string {
  const expression = expressionOf(call, names);
  const wait = call.awaited ? 'await ' : '';
  if (!call.step.operation.member.generator) return `${variable ? `const ${variable} = ` : ''}${wait}${expression};`;
  const loop = `for ${wait}(const _ of ${expression})`;
  return call.cutShort ? `{ let taken = 0; ${loop} if (++taken === ${YIELDS}) break; }` : `${loop} {}`;
}

function callLines(trace: Trace, names: Names, timeoutMs: number): string[] {
  const { calls } = trace;
  const referenced = calls.filter(({ step }) => calls.some(({ args }) => args.join().includes(resultMark(step.id))));
  const variables = new Map(referenced.map(({ step }, index) => [step.id, `result${index + 1}`]));
  const variable = ({ step }: Performed): string | undefined => variables.get(step.id);
  const statement = (call: Performed): string => {
    const builds = call.step.operation.member.kind === 'constructor' && call.ending === 'returned';
    const line = statementOf(call, names, builds ? names.object : variable(call));
    return call.ending === 'refused' || call.ending === 'declared' ? `try { ${line} } catch {}` : line;
  };
  return scheduleCode(trace, { statement, variable, expression: (call) => expressionOf(call, names) }, timeoutMs);
}

/** The calls as statements to paste into a test, with whatever the check supplied around them. */
export function sequenceCode(
  subject: Subject,
  trace: Trace,
  { identity, ownerId }: StandIns,
  timeoutMs: number,
): string[] {
  const setup = [
    ...(trace.overLimit ? ['setRateLimitStore({ hit: () => ({ allowed: true }) });'] : []),
    ...(ownerId === undefined ? [] : [`setResourceProvider((id) => ({ id, userId: ${toCode(ownerId)} }));`]),
  ];
  const lines = callLines(trace, namesOf(subject), timeoutMs);
  if (!identity) return [...setup, ...lines];
  const [wait, async] = lines.some((line) => line.includes('await ')) ? ['await ', 'async '] : ['', ''];
  return [
    ...setup,
    `${wait}withAuthContext(${toCode(identity)}, ${async}() => {`,
    ...lines.map((line) => `  ${line}`),
    '});',
  ];
}
