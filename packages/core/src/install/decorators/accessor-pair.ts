import { factsOf } from '../../facts/facts';
import type { Condition } from '../../model/condition';
import type { Declaration } from '../../model/options';
import type { MemberTarget, Part } from './target';

function reads(conditions: readonly Condition[], names: readonly string[]): boolean {
  return conditions.some(({ source }) => factsOf(source).properties.some((name) => names.includes(name)));
}

/** Only a setter has an input, and only a getter has a result. */
function evidentHalf({ requires, old, ensures, invariants, rescue }: Declaration): Part | undefined {
  const parses = (conditions: readonly Condition[]): boolean => conditions.some(({ schemas }) => schemas.length > 0);
  const sets =
    parses(requires) ||
    reads([...requires, ...ensures, ...invariants, ...[old ?? [], rescue ?? []].flat()], ['input', 'args']);
  const gets = parses(ensures) || reads(ensures, ['result']);
  return sets === gets ? undefined : sets ? 'setter' : 'getter';
}

/** A legacy decorator gets a getter and its setter together, and is not told which of them it was written on. */
export function partsMeant(target: MemberTarget, declaration: Declaration, accessor: unknown): Part[] {
  const parts = Object.keys(target.parts) as Part[];
  if (accessor !== undefined) {
    const part = accessor === 'get' ? 'getter' : 'setter';
    return parts.includes(part) ? [part] : target.reject(`accessor is '${String(accessor)}', but this is no ${part}.`);
  }
  const { requires, ensures, invariants, throws, rescue } = declaration;
  if (parts.length === 1 || (requires.length + ensures.length + invariants.length === 0 && !throws && !rescue))
    return parts;
  return [
    evidentHalf(declaration) ??
      target.reject(
        "experimentalDecorators does not tell the getter from the setter. Add accessor: 'get' or accessor: 'set'.",
      ),
  ];
}
