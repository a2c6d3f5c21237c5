import { INSPECT } from '#values/classes';
import { MASKED } from '../report/masked';
import { mask } from './mask';

type Details = Readonly<Record<string, unknown>>;

/** Code may still read a secret in the `details` of an error, but JSON and the console get it masked. */
export function maskWhenPrinted(details: Details): Details {
  if (typeof details !== 'object' || 'toJSON' in details || !JSON.stringify(mask(details)).includes(MASKED))
    return details;
  const shown = Object.isExtensible(details) ? details : { ...details };
  const hook = { value: () => mask(shown), configurable: true, writable: true };
  return Object.defineProperties(shown, { toJSON: hook, [INSPECT]: hook });
}
