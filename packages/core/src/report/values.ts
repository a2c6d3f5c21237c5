// Links the parts that show values, and writes the values of a message as lines.
import { clip, visible } from '#values/text';
import { protectDetailsBy } from '../errors/contract-error';
import { asAssertion } from '../runtime/assertion-scope';
import { valuesOf } from './chosen-values';
import { maskWhenPrinted } from './details';
import { withoutEchoes } from './echoes';
import type { Evidence } from './evidence';
import { maskAll } from './mask';
import { MASKED } from './masked';
import { link } from './optional-parts';
import { holdsSecret } from './secret-text';
import { isRepeatName, isSecretName } from './secrets';
import { show } from './show';
import { shownArgs } from './shown';

const QUOTED = /"(?:\\.|[^"\\])*"?/g;

function unquoted(text: string): string {
  try {
    return JSON.parse(text) as string;
  } catch {
    // The line ends within it.
    return text;
  }
}

/** The state of an object says more than its `toString`, unless all of it is private. */
function hasFields(object: unknown): boolean {
  try {
    return Object.keys(object as object).length > 0;
  } catch {
    return false;
  }
}

function valueLines(evidence: Evidence): string[] {
  return withoutEchoes(
    () =>
      valuesOf(evidence)
        .map(([name, value]) => `${visible(clip(name, 100))} = ${show(value, name === 'self' && hasFields(value))}`)
        .filter((line) => !/^self = \S* ?\{\}$/.test(line)),
    (lines, isEcho) => lines.map((line) => line.replace(QUOTED, (text) => (isEcho(unquoted(text)) ? MASKED : text))),
  );
}

export function linkValues(): void {
  protectDetailsBy(maskWhenPrinted);
  link({
    isSecretName,
    isRepeatName,
    holdsSecret,
    // Reading may run getters, whose own contracts would fail on a broken object.
    valueLines: (evidence) => asAssertion(valueLines, evidence),
    maskedArgs: (call) => maskAll(() => shownArgs(call)),
  });
}
