import { type ContractEvent, ContractViolationError } from 'proviso';
import type { Operation } from '../plan/subject';

/** Only `precondition()` names no contract in its headline. `violation()` may be given any name, even the member's. */
const isInline = ({ message }: ContractViolationError): boolean => message.startsWith('Precondition failed');

/**
 * Whether `error` is the verdict of the first call that it ended. A refined type or a protocol handle refuses without
 * a contracted call, so its violation ends one whose `requires` had no objection.
 */
function isVerdictOf(first: ContractEvent | undefined, error: ContractViolationError): boolean {
  const last = first?.checks.at(-1);
  if (last?.clause === 'requires' && last.verdict === 'failed') return true;
  return isInline(error) && (last?.verdict !== 'threw' || last.clause === 'requires');
}

/** Whether the operation refused the call itself, by its `requires` or by `precondition()`. */
export function isOwnRefusal(
  { member, contractNames, factory }: Operation,
  error: unknown,
  events: readonly ContractEvent[],
): boolean {
  if (!(error instanceof ContractViolationError) || error.type !== 'precondition' || factory) return false;
  const ended = events.filter((event) => event.error === error);
  if (!isVerdictOf(ended[0], error)) return false;
  // A nested call's refusal has ended that call as well as this one. Names cannot tell, since the object that
  // `create` gives may be of a subclass.
  if (member.kind !== 'constructor' && contractNames.length > 0) return ended.length <= 1;
  const own = [member.contractName, ...contractNames];
  const names = ended.map(({ contractName }) => contractName);
  return names.every((name) => own.includes(name)) && new Set(names).size === names.length;
}
