// Importing this subpath makes the redirects of Next.js signals, whichever of its names a bundle keeps.
import './navigation';

export { readForm } from 'proviso/http';
export { createServerAction } from './server-action';
export type { ActionResult, ServerAction } from './server-action';
export { withContractMiddleware, withContractRoute } from './request-handlers';
export type { WrapperOptions } from './options';
