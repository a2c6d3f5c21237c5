/** For `assert.throws`: the violation of the rule that every cart here has. */
export const overfull = { name: 'ContractViolationError', message: /^Invariant of Cart .*: holds at most three/ };
