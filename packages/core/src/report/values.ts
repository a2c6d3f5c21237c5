// Chooses the values that a message shows.
import { nameOfKey } from '#values/classes';
import { isObject } from '#values/kinds';
import { memoized } from '#values/memo';
import { clip, visible } from '#values/text';
import { protectDetailsBy } from '../errors/contract-error';
import { asAssertion } from '../runtime/assertion-scope';
import { maskWhenPrinted } from './details';
import { withoutEchoes } from './echoes';
import type { Evidence, Invocation } from './evidence';
import { maskAll } from './mask';
import { MASKED } from './masked';
import { link } from './optional-parts';
import { hideSecrets, peek } from './outline';
import { holdsSecret } from './secret-text';
import { hideBare, isRepeatName, isSecretName } from './secrets';
import { show } from './show';
import { shownArgs, shownValue } from './shown';
import { propertiesRead } from './source';

type Shown = (readonly [name: string, value: unknown])[];

const FIELDS = 8;

const namesIn = /* @__PURE__ */ memoized((source) => memoized((root) => propertiesRead(source, root ? [root] : [])));

/** The named fields of an object, without its methods. */
function fieldsOf(object: unknown, keys: readonly (string | symbol)[]): Shown {
  if (!isObject(object) || keys.length === 0) return [];
  const fields = [...new Set(keys)].map((key) => [nameOfKey(key), peek(object, key)] as const);
  // The secret that `confirm` repeats may be one that the condition does not name.
  const others = keys.some(isRepeatName)
    ? Object.keys(object)
        .filter(isSecretName)
        .map((key) => [key, undefined] as const)
    : [];
  return hideSecrets([...fields, ...others])
    .slice(0, fields.length)
    .map((shown, index) => (fields[index]![1] === undefined ? fields[index]! : shown))
    .filter((_, index) => typeof fields[index]![1] !== 'function')
    .slice(0, FIELDS);
}

function completionValues(call: Invocation, { source, oldIndex }: NonNullable<Evidence['condition']>): Shown {
  const { olds, member } = call.program.plan;
  const shown: Shown = [];
  if (member.kind !== 'constructor' && (call.result !== undefined || namesIn(source)('').includes('result'))) {
    shown.push(['result', shownValue(call, call.result)]);
  }
  if (oldIndex !== -1) {
    const old = call.olds?.[oldIndex];
    const secret = ['self', 'input'].some((root) => namesIn(olds[oldIndex]!.source)(root).some(isSecretName));
    shown.push(['old', secret ? hideBare(old) : shownValue(call, old)]);
  }
  return shown;
}

function valuesOf(evidence: Evidence): Shown {
  const { call, condition, clause, object, rule, field } = evidence;
  const shown: Shown = 'value' in evidence ? [['value', evidence.value]] : [];
  if (rule !== undefined)
    shown.push(...fieldsOf(object, [...namesIn(rule)(''), ...(field === undefined ? [] : [field])]));
  if (call === undefined) return shown;
  if (condition) shown.push(...fieldsOf(call.self, namesIn(condition.source)('self')));
  if (call.args.length > 0) shown.push(['args', shownArgs(call)]);
  if (condition && clause === 'ensures') shown.push(...completionValues(call, condition));
  return shown;
}

const QUOTED = /"(?:\\.|[^"\\])*"?/g;

function unquoted(text: string): string {
  try {
    return JSON.parse(text) as string;
  } catch {
    // The line ends within it.
    return text;
  }
}

function valueLines(evidence: Evidence): string[] {
  return withoutEchoes(
    () => valuesOf(evidence).map(([name, value]) => `${visible(clip(name, 100))} = ${show(value)}`),
    (lines, isEcho) => lines.map((line) => line.replace(QUOTED, (text) => (isEcho(unquoted(text)) ? MASKED : text))),
  );
}

export function linkValues(): void {
  protectDetailsBy(maskWhenPrinted);
  link({
    isSecretName,
    isRepeatName,
    holdsSecret,
    // Reading may run getters, whose own contracts would fail on a broken object.
    valueLines: (evidence) => asAssertion(valueLines, evidence),
    maskedArgs: (call) => maskAll(() => shownArgs(call)),
  });
}
