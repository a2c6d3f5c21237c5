import fc from 'fast-check';
import type { ContractUsageError, MemberDescription, Schema } from 'proviso';
import { isSchema } from 'proviso/extend';
import { fromSchema } from '../generate/from-schema';
import { bigints, dates, numbers } from '../generate/numbers';
import { strings } from '../generate/strings';
import { WithContext } from '../generate/with-context';
import { misuse, show } from './settings';

/** Where the values of one parameter come from. */
export interface Source {
  readonly parameter: string | undefined;
  readonly origin: 'schema' | 'type' | 'arbitrary' | 'function';
  readonly values: fc.Arbitrary<unknown>;
  readonly schema?: Schema;
  /** Whether the member gets the schema's output. One that has a schema of its own parses the input itself. */
  readonly parses?: boolean;
  /** Set if there are no values after all. `expectSources` reports that before anything runs. */
  readonly flaw?: Flaw;
}

interface Flaw {
  readonly problem: string;
  readonly option: Signature['option'];
}

/** Whether other values than the generated ones may be tried. Only a schema or a type can vouch for them. */
export const isNegotiable = (source: Source | undefined): boolean =>
  source?.origin === 'schema' || source?.origin === 'type';

interface Signature {
  readonly subjectName: string;
  readonly member: Pick<MemberDescription, 'contractName' | 'parameters' | 'requires'>;
  /** The entry of `args` or `create`, if there is one. */
  readonly given: unknown;
  /** How many parameters, counted from the first, need a value if there is no `given`. */
  readonly required: number;
  /** What `emitDecoratorMetadata` recorded. */
  readonly types: readonly unknown[] | undefined;
  /** The option as the user would write it, around a list of sources. */
  readonly option: (list: string) => string;
}

const BY_TYPE: Readonly<Record<string, () => fc.Arbitrary<unknown>>> = {
  Number: () => numbers([]),
  String: () => strings([], () => true),
  Boolean: () => fc.boolean(),
  BigInt: () => bigints([]),
  Date: () => dates([]),
};

function isArbitrary(value: unknown): value is fc.Arbitrary<unknown> {
  return ['generate', 'shrink'].every((method) => typeof Reflect.get(Object(value), method) === 'function');
}

function valuesOfType(type: unknown): fc.Arbitrary<unknown> | undefined {
  return typeof type === 'function' && Object.hasOwn(BY_TYPE, type.name) ? BY_TYPE[type.name]?.() : undefined;
}

/** The first schema that a call's argument meets. Later ones get its output, and may refuse it like any precondition. */
function ownSchemas({ requires }: Signature['member']): Schema[] {
  const lists = requires.filter(({ guard }) => guard === 'validates').map(({ schemas }) => schemas);
  return lists.reduce<Schema[]>((first, list) => [...first, ...list.slice(first.length)], []);
}

/** Takes, for each member, the flaw of each parameter that has one. */
function flawsError(subjectName: string, members: readonly (readonly (Flaw | undefined)[])[]): ContractUsageError {
  const lines = members.flatMap((flaws) => {
    const found = flaws.filter((flaw) => flaw !== undefined);
    const list = flaws.map((flaw) => (flaw ? 'source' : '…')).join(', ');
    return found[0] ? { problems: found.map(({ problem }) => problem), pass: `Pass { ${found[0].option(list)} }` } : [];
  });
  const kinds = 'is a schema, a fast-check arbitrary, or a function that makes the value.';
  const problems = lines.flatMap((line) => line.problems);
  if (problems.length === 1)
    return misuse(subjectName, `cannot make ${problems[0]}. ${lines[0]?.pass}, where source ${kinds}`);
  const paragraphs = lines.map((line) => [...line.problems, line.pass].map((text) => `  ${text}.`).join('\n'));
  return misuse(
    subjectName,
    [
      `cannot make ${problems.length} parameters:`,
      ...paragraphs,
      `Each source ${kinds} A list may end before an optional parameter.`,
    ].join('\n\n'),
  );
}

/** Reports every parameter without values in one error, so that one edit can supply them all. */
export function expectSources(subjectName: string, lists: readonly (readonly Source[])[]): void {
  const members = lists.map((sources) => sources.map(({ flaw }) => flaw));
  if (members.flat().some(Boolean)) throw flawsError(subjectName, members);
}

export function sourcesOf({ subjectName, member, given: listed, required, types, option }: Signature): Source[] {
  const given = listed === undefined ? [] : listed;
  if (!Array.isArray(given)) {
    throw misuse(
      subjectName,
      `the sources for ${member.contractName} must be an array, one for each parameter: { ${option('source')} }.`,
    );
  }
  const own = ownSchemas(member);
  const known = (index: number): unknown => given[index] ?? own[index] ?? valuesOfType(types?.[index]);
  // `thread?: string` compiles to the same code as a required parameter, so the end of a list has to be believed.
  let count = Math.max(listed === undefined ? required : 0, given.length, own.length);
  while (count < member.parameters.length && known(count)) count++;

  const sourceAt = (index: number, refuse: (reason: string) => never): Source => {
    const parameter = member.parameters[index];
    const source: unknown = given[index] ?? own[index];
    if (isSchema(source)) {
      return { parameter, origin: 'schema', values: fromSchema(source, refuse), schema: source, parses: !own[index] };
    }
    if (isArbitrary(source)) return { parameter, origin: 'arbitrary', values: new WithContext(source) };
    if (typeof source === 'function') {
      // This is `z.number` or `fc.integer` without its call, or a class.
      if (source.length > 0 || /^class\b/.test(String(source)))
        refuse(`${show(source)} cannot be called without arguments`);
      return { parameter, origin: 'function', values: fc.constant(source) };
    }
    if (source !== undefined) refuse(`${show(source)} is not a source of values`);
    const type = types?.[index];
    const values = valuesOfType(type);
    if (values) return { parameter, origin: 'type', values };
    return refuse(
      typeof type === 'function' ? `it has no schema, and its type is only known as ${type.name}` : 'it has no schema',
    );
  };

  return Array.from({ length: count }, (_, index): Source => {
    const parameter = member.parameters[index];
    let flaw: Flaw | undefined;
    try {
      // A schema that accepts too few values refuses later, while they are made.
      return sourceAt(index, (reason) => {
        flaw = { problem: `parameter ${parameter ?? index + 1} of ${member.contractName}: ${reason}`, option };
        throw flawsError(subjectName, [
          Array.from({ length: count }, (_, other) => (other === index ? flaw : undefined)),
        ]);
      });
    } catch (error) {
      if (!flaw) throw error;
      return { parameter, origin: 'arbitrary', values: fc.constant(undefined), flaw };
    }
  });
}
