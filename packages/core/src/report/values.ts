// Chooses the values that a message shows.
import { nameOfKey } from '#values/classes';
import { isObject } from '#values/kinds';
import { memoized } from '#values/memo';
import { clip, visible } from '#values/text';
import { asAssertion } from '../runtime/assertion-scope';
import type { Evidence, Invocation } from './evidence';
import { maskAll } from './mask';
import { link } from './optional-parts';
import { peek } from './outline';
import { HIDDEN, hideBare, isSecretName } from './secrets';
import { show } from './show';
import { shownArgs, shownValue } from './shown';
import { propertiesRead } from './source';

type Shown = (readonly [name: string, value: unknown])[];

const FIELDS = 8;

const namesIn = /* @__PURE__ */ memoized((source) => memoized((root) => propertiesRead(source, root ? [root] : [])));

/** The named fields of an object, without its methods. */
function fieldsOf(object: unknown, keys: readonly (string | symbol)[]): Shown {
  if (!isObject(object) || keys.length === 0) return [];
  return [...new Set(keys)]
    .map((key) => [nameOfKey(key), peek(object, key)] as const)
    .filter(([, value]) => typeof value !== 'function')
    .map(([name, value]) => [name, value !== undefined && isSecretName(name) ? HIDDEN : value] as const)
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

function valueLines(evidence: Evidence): string[] {
  return valuesOf(evidence).map(([name, value]) => `${visible(clip(name, 100))} = ${show(value)}`);
}

export function linkValues(): void {
  link({
    isSecretName,
    // Reading may run getters, whose own contracts would fail on a broken object.
    valueLines: (evidence) => asAssertion(valueLines, evidence),
    maskedArgs: (call) => maskAll(shownArgs(call)),
  });
}
