import { withContractRoute } from 'proviso/next';
import { visit } from '../visits';

// This makes the build try to prerender the route.
export const revalidate = 60;

export const GET = withContractRoute(() => visit());
