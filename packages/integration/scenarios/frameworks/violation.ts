import assert from 'node:assert/strict';
import { ContractViolationError } from 'proviso';

/** For `assert.throws` and `assert.rejects`: a violation whose message has exactly these lines. */
export function violation(...lines: string[]): (error: unknown) => true {
  return (error) => {
    if (!(error instanceof ContractViolationError)) throw error;
    assert.equal(error.message, lines.join('\n  '));
    return true;
  };
}
