import { configure, ContractUsageError } from 'proviso';

export function expectEnforcement(): void {
  if (configure({}).mode === 'enforce') return;
  throw new ContractUsageError(
    "checkContracts finds nothing unless the mode is 'enforce'. " +
      "Run the tests without PROVISO_MODE, and call configure({ mode: 'enforce' }) if they set another mode.",
  );
}
