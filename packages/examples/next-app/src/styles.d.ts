// Next.js declares this too, but only once it has run.
declare module '*.css';
