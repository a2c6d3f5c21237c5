import { resultMark, toCode } from '../code';
import { afterCode } from '../run/delays';
import type { Performed, Trace } from '../run/step';

/** How one call is written. */
export interface Writer {
  expression(call: Performed): string;
  statement(call: Performed): string;
  variable(call: Performed): string | undefined;
}

const ASSERT = "const assert = process.getBuiltinModule('node:assert');";
const PAUSE = 'await new Promise((resolve) => setTimeout(resolve, 25));';

export const hangText = ({ step: { operation } }: Performed, timeoutMs: number): string =>
  `${operation.factory ? 'create' : operation.member.contractName} did not settle within ${timeoutMs} ms`;

function promiseOf(call: Performed, writer: Writer, onRejection: string | undefined): string {
  const { overlap, operation } = call.step;
  let code = operation.member.generator
    ? `(async () => { ${writer.statement({ ...call, ending: 'returned' })} })()`
    : writer.expression(call);
  if (overlap) code = afterCode(overlap, code);
  else if (call.ending !== 'returned' && call.ending !== 'pending' && !call.awaited) code = `(async () => ${code})()`;
  return onRejection ? `${code}.catch(${onRejection})` : code;
}

function comparisonOf(call: Performed, { mismatch }: Trace, writer: Writer): string | undefined {
  if (mismatch?.call !== call || !mismatch.expected) return undefined;
  const expression = writer.expression(call);
  if (mismatch.expected.thrown) return `await assert.rejects(async () => ${expression});`;
  return `assert.deepStrictEqual(${call.awaited ? 'await ' : ''}${expression}, ${toCode(mismatch.expected.result)});`;
}

/** The calls as statements that start and await them as the check did, and that throw where it found the failure. */
export function scheduleCode(trace: Trace, writer: Writer, timeoutMs: number): string[] {
  const { calls, mismatch, hung } = trace;
  // No single result is wrong where the model disagrees with overlapping calls, so all of them are compared.
  const compared = calls.filter(
    ({ step, ending }) =>
      mismatch && !mismatch.expected && step.operation.member.kind !== 'constructor' && ending !== 'pending',
  );
  const threw = ({ ending }: Performed): boolean => ending === 'refused' || ending === 'declared';
  const promise = (call: Performed): string =>
    promiseOf(call, writer, threw(call) ? (compared.length > 0 ? "() => 'threw'" : '() => {}') : undefined);
  const variable = (call: Performed): string | undefined =>
    writer.variable(call) ?? (compared.includes(call) ? `outcome${compared.indexOf(call) + 1}` : undefined);
  const waiting = calls.filter(({ group, lastGroup }) => lastGroup > group);
  const handle = (call: Performed): string => `call${waiting.indexOf(call) + 1}`;

  const lines = mismatch ? [ASSERT] : [];
  const groups = new Set(calls.flatMap(({ group, lastGroup }) => (lastGroup < Infinity ? [group, lastGroup] : group)));
  for (const group of [...groups].sort((a, b) => a - b)) {
    const started = calls.filter((call) => call.group === group);
    const ended = calls.filter(({ lastGroup }) => lastGroup === group);
    const [only] = started;
    if (only && started.length === 1 && ended.length === 1 && ended[0] === only && !compared.includes(only)) {
      lines.push(comparisonOf(only, trace, writer) ?? writer.statement(only));
      continue;
    }
    const leavesOne = started.some((call) => waiting.includes(call));
    const nameOf = (call: Performed): string => (waiting.includes(call) ? handle(call) : `step${call.step.id}`);
    if (leavesOne) lines.push(...started.map((call) => `const ${nameOf(call)} = ${promise(call)};`));
    const items = ended.map((call) => (leavesOne || call.group < group ? nameOf(call) : promise(call)));
    const results = ended.some(variable) ? `const [${ended.map(variable).join(', ')}] = ` : '';
    if (items.length > 0) lines.push(`${results}await Promise.all([`, ...items.map((item) => `  ${item},`), ']);');
    if (leavesOne && calls.some((call) => call.group > group)) lines.push(PAUSE);
  }

  if (compared.length > 0) {
    const seen = compared.map((call) => (threw(call) ? "'threw'" : toCode(call.result)));
    lines.push(`assert.notDeepStrictEqual([${compared.map(variable).join(', ')}], [${seen.join(', ')}]);`);
  }
  const stuck = hung ? calls.find(({ ending }) => ending === 'pending') : undefined;
  if (stuck) {
    const error = `new Error(${toCode(hangText(stuck, timeoutMs))})`;
    const limit = `new Promise((_, reject) => setTimeout(reject, ${timeoutMs}, ${error}))`;
    lines.push(`await Promise.race([${handle(stuck)}, ${limit}]);`);
  }
  const named = (line: string, call: Performed): string =>
    line.replaceAll(resultMark(call.step.id), writer.variable(call) ?? '');
  return lines.map((line) => calls.reduce(named, line));
}
