// Times the row named on the command line. Each row gets a process, so that none inherits another's state.
import { rows } from './rows.mjs';
import { warm } from './warm.mjs';

const name = process.argv[2]!;
await warm(name.startsWith('async'));
console.log(JSON.stringify(await rows[name]!()));
