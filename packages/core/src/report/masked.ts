export const MASKED = '[masked]';
