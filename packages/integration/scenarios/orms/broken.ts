/** For `assert.throws` and `assert.rejects`: the violation of the rule that every account here has. */
export const overdrawn = { name: 'ContractViolationError', message: /^Invariant of Account .*: is never overdrawn/ };
