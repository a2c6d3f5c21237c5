// What all hosts have in common. Each of these looks at run time for what it needs.
export { asyncStorage, type AsyncStorage } from './async-storage';
export { asyncHooks, DELETING_HELPS, dropTaskQueue, isPending } from './v8';
