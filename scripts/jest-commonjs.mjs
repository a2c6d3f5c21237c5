// A Jest transform for dependencies that ship as ES modules only. esbuild is much quicker at it than ts-jest.
import { transformSync } from 'esbuild';

export default {
  process: (source) => transformSync(source, { format: 'cjs', target: 'es2022' }),
};
