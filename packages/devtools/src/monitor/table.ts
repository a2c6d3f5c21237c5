import { visible } from '#values/text';
import { columns, fit, nameOf } from '../text';
import type { Timing } from './histogram';
import type { ContractStats } from './tally';

function duration(ms: number): string {
  if (ms === 0) return '0';
  const [amount, unit] = ms < 0.9995 ? [ms * 1000, 'µs'] : ms < 999.5 ? [ms, 'ms'] : [ms / 1000, 's'];
  return `${amount.toFixed(amount < 1 ? 2 : amount < 99.95 ? 1 : 0)} ${unit}`;
}

const share = (part: number, whole: number): string => (whole > 0 ? `${Math.round((100 * part) / whole)}%` : '-');
const times = ({ totalMs, p50Ms, p99Ms }: Timing): string[] => [totalMs, p50Ms, p99Ms].map(duration);
const titleOf = ({ contractName }: ContractStats): string => fit(visible(contractName), 40);

function table(header: string[], rows: string[][], top: number, numeric: number[]): string {
  const hidden = rows.length - top;
  const lines = columns([header, ...rows.slice(0, top)], numeric);
  return [...lines, ...(hidden > 0 ? [`… and ${hidden} more`] : [])].join('\n');
}

function conditionTable(contracts: readonly ContractStats[], top: number): string {
  const all = contracts
    .flatMap((contract) => contract.conditions.map((condition) => ({ contract, ...condition })))
    .sort((a, b) => b.time.totalMs - a.time.totalMs);
  const totalMs = all.reduce((sum, { time }) => sum + time.totalMs, 0);
  const rows = all.map((row) => [
    nameOf(row, 48),
    titleOf(row.contract),
    row.clause ?? '',
    String(row.runs),
    String(row.failures),
    ...times(row.time),
    share(row.time.totalMs, totalMs),
    '#'.repeat(Math.round((10 * row.time.totalMs) / (totalMs || 1))),
  ]);
  const header = ['Condition', 'Contract', 'Clause', 'Runs', 'Failed', 'Total', 'p50', 'p99', 'Share'];
  return table(header, rows, top, [3, 4, 5, 6, 7, 8]);
}

function contractTable(contracts: readonly ContractStats[], top: number): string {
  const rows = contracts.map((contract) => [
    titleOf(contract),
    ...[contract.calls, contract.refused, contract.errors, contract.reported].map(String),
    ...times(contract.checks),
    ...times(contract.body),
    share(contract.checks.totalMs, contract.checks.totalMs + contract.body.totalMs),
  ]);
  const counts = ['Calls', 'Refused', 'Errors', 'Reported'];
  const header = ['Contract', ...counts, 'Checks', 'p50', 'p99', 'Body', 'p50', 'p99', 'In checks'];
  return table(header, rows, top, [...header.keys()].slice(1));
}

export function formatStats(contracts: readonly ContractStats[], top: number): string {
  if (contracts.length === 0) return 'No contracted call was recorded.';
  return `${conditionTable(contracts, top)}\n\n${contractTable(contracts, top)}`;
}
