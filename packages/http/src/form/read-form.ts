import { ContractError, ContractUsageError, type Issue, type Schema } from 'proviso';
import { violation } from 'proviso/extend';
import { expectCount, expectOptions } from '#usage';
import { kindOf } from '#values/text';
import { collectFields, UnreadableForm, type FormLimits } from './fields';
import { formShapeOf } from './form-shape';
import { readField, type Reading } from './read-field';

const DEFAULT_LIMITS: Required<FormLimits> = { fields: 1000, depth: 10, index: 999 };
/** Reading is recursive, so a form much deeper than this would fill the stack. */
const DEEPEST = 500;

/**
 * Turns a form into the object that `schema` expects: lists, numbers, dates, checkboxes and nested names.
 * It throws a violation for what it cannot read, such as `1,500`.
 *
 * It does not run the schema. Pass the result straight to a contracted call that does; anywhere else it is `unknown`.
 *
 * @example
 * export const addNote = createServerAction((form: FormData) => notes.add(readForm(form, NewNote)));
 */
export function readForm<Parameter = unknown>(
  form: FormData | URLSearchParams,
  schema: Schema<unknown, NoInfer<Parameter>>,
  limits: FormLimits = {},
): Parameter {
  if (typeof form?.getAll !== 'function') {
    throw new ContractUsageError(
      `readForm needs a FormData or URLSearchParams as its first argument, but got ${kindOf(form)}. ` +
        'For the text of a request body, use new URLSearchParams(body). ' +
        'Under useActionState the form is the second argument of the action, after the previous result.',
    );
  }
  const shape = formShapeOf(schema);
  const reading: Reading = { limits: readLimits(limits), issues: [], count: 0 };
  try {
    const isWhole = (name: string): boolean => shape.kind === 'group' && shape.fields.has(name);
    const { root, count } = collectFields(form, reading.limits, isWhole);
    reading.count = count;
    const value = readField(root, shape, [], reading);
    if (reading.issues.length === 0) return value as Parameter;
  } catch (error) {
    throw error instanceof UnreadableForm ? refusal(error.message, 'FORM_UNREADABLE') : error;
  }
  throw refusal('The input is invalid', 'VALIDATION_FAILED', reading.issues);
}

function readLimits(given: FormLimits): Required<FormLimits> {
  expectOptions('readForm', given, Object.keys(DEFAULT_LIMITS));
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, limit] of Object.entries(given)) {
    if (limit === undefined) continue;
    expectCount(`The ${name} option of readForm`, limit, 0);
    limits[name as keyof FormLimits] = limit;
  }
  return { ...limits, depth: Math.min(limits.depth, DEEPEST) };
}

function refusal(message: string, code: string, issues?: Issue[]): Error {
  const error = new ContractError(message, { code, category: 'validation' });
  return violation({ contractName: 'readForm', error, issues, top: readForm });
}
