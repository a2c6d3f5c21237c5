import { withContractRoute } from 'proviso/next';
import { visit } from '../../visits';

export const dynamic = 'error';

// With nothing to prerender, the bailout comes at the first request and does not fail the build.
export const generateStaticParams = () => [];

export const GET = withContractRoute(() => visit());
