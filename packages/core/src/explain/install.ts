import { asAssertion } from '../base/assertions';
import { installExplainer } from '../report/explainer';
import { maskWhenPrinted } from './details';
import { maskAll } from './mask';
import { nameThrower } from './name-thrower';
import { Recorder } from './recorder';
import { holdsSecret } from './secret-text';
import { isRepeatName, isSecretName } from './secrets';
import { shownArgs } from './shown';
import { valueLines } from './values';

export function installExplain(): void {
  installExplainer({
    maskWhenPrinted,
    // Reading may run getters, whose own contracts would fail on a broken object.
    valueLines: (evidence) => asAssertion(valueLines, evidence),
    maskedArgs: (call) => maskAll(() => shownArgs(call)),
    isSecretName,
    isRepeatName,
    holdsSecret,
    nameThrower,
    createTrace: (waitedMs) => new Recorder(waitedMs),
  });
}
