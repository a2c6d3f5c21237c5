import { ContractViolationError, type Schema } from 'proviso';
import { readForm, type FormLimits } from 'proviso/http';

export type Entries = string | [string, string | File][];

/** A form, from a query string or from its entries. */
export function formOf(entries: Entries): FormData {
  const form = new FormData();
  for (const [name, value] of typeof entries === 'string' ? new URLSearchParams(entries) : entries) {
    form.append(name, value);
  }
  return form;
}

export function read(entries: Entries, schema: Schema, limits?: FormLimits): unknown {
  return readForm(formOf(entries), schema, limits);
}

export function refusalOf(entries: Entries, schema: Schema, limits?: FormLimits): ContractViolationError {
  let value: unknown;
  try {
    value = read(entries, schema, limits);
  } catch (error) {
    if (error instanceof ContractViolationError) return error;
    throw error;
  }
  throw new Error(`The form was read as ${JSON.stringify(value)}`);
}
