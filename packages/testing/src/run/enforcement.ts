import { configure, ContractUsageError } from 'proviso';
import { brief } from '#values/text';

export function expectEnforcement(): void {
  const { mode, modes = {} } = configure({});
  if (mode !== 'enforce') {
    throw new ContractUsageError(
      "checkContracts finds nothing unless the mode is 'enforce'. " +
        "Run the tests without PROVISO_MODE, and call configure({ mode: 'enforce' }) if they set another mode.",
    );
  }
  // An entry for another class counts too, since the subject may call that class.
  const relaxed = Object.keys(modes).find((key) => modes[key] !== 'enforce');
  if (relaxed === undefined) return;
  throw new ContractUsageError(
    `checkContracts may miss bugs unless every mode is 'enforce', but that of ${brief(relaxed)} is '${modes[relaxed]}'. ` +
      'Call configure({ modes: {} }) before it.',
  );
}
