export { ContractDebugger, type DebuggerOptions } from './debugger/contract-debugger';
export type { CallTrace } from './debugger/trace';
export { describeContracts } from './describe/describe-contracts';
export { ContractPerformanceMonitor, type MonitorOptions } from './monitor/performance-monitor';
export type { ConditionStats, ContractStats } from './monitor/tally';
export type { Timing } from './monitor/histogram';
