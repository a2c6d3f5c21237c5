import { ContractError } from 'proviso';
import type { Progress } from './progress';
import { quote, type Table } from './table';

/** Says what went wrong, then where the object stands and what it can do from there. */
export function refusal(problem: string, table: Table, { state, running }: Progress, step?: string): ContractError {
  const allowed = [...(table.states.get(state)?.keys() ?? [])];
  const message = `${problem} (state: ${quote(state)}; allowed: ${allowed.join(', ') || 'nothing'})`;
  return new ContractError(message, {
    code: 'PROTOCOL_VIOLATION',
    category: 'business',
    details: { state, allowed, step, running },
  });
}
