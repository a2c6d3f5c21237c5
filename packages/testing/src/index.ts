export { checkContracts } from './check-contracts';
export type { ArgumentSource, CheckOptions, ClassCheckOptions, FunctionCheckOptions } from './options';
