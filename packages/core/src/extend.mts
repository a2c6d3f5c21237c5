export * from './extend.js';
