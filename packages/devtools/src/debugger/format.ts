import { visible } from '#values/text';
import { columns, fit, lineBreak, nameOf } from '../text';
import type { CallTrace } from './trace';

const json = (value: unknown): string => fit(JSON.stringify(value), 200);

function headline(trace: CallTrace): string {
  const { contractName, layer, kind, outcome, args, result, attempts = 0, rolledBack, waitedMs } = trace;
  const called = `(${args?.map(json).join(', ') ?? '…'})`;
  const subject = kind === 'call' ? called : ` (${kind}${args?.length ? ` ${args.map(json).join(', ')}` : ''})`;
  const returned = result === undefined || result === null ? '' : `, result ${json(result)}`;
  const retried = attempts > 1 ? `, after ${attempts} attempts` : '';
  const undone = rolledBack === undefined ? '' : `, ${rolledBack ? '' : 'not '}rolled back`;
  const waited = waitedMs === undefined ? '' : `, waited ${Math.round(waitedMs)} ms for its turn`;
  return visible(
    `${contractName}${subject}${layer === undefined ? '' : ` in ${layer}`}: ${outcome}${returned}${retried}${undone}${waited}`,
  );
}

function errorLines(verb: string, { name, code, message }: NonNullable<CallTrace['error']>): string[] {
  const [first, ...rest] = (message ?? '(message withheld)').split(lineBreak);
  const title = `${verb} ${name}${code === undefined ? '' : ` [${code}]`}: ${first}`;
  return [title, ...rest.map((line) => `  ${line}`)].map(visible);
}

export function formatTrace(trace: CallTrace): string {
  const checks = trace.checks.map((check) => [
    check.verdict === 'passed' ? check.verdict : check.verdict.toUpperCase(),
    check.when,
    check.clause,
    check.kind,
    nameOf(check, 120),
  ]);
  const lines = [
    ...(checks.length > 0 ? columns(checks) : ['no condition ran']),
    ...trace.reported.flatMap((violation) => errorLines('reported', violation)),
    ...(trace.error ? errorLines('threw', trace.error) : []),
  ];
  return [headline(trace), ...lines.map((line) => `  ${line}`)].join('\n');
}
