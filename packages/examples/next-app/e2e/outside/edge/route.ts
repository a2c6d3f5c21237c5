import { withContract } from 'proviso';
import { auth } from 'proviso/conditions';
import { withContractRoute } from 'proviso/next';
import '@/lib/session';

export const runtime = 'edge';

const report = withContract(async () => Response.json('report'), { name: 'report', requires: auth() });

export const GET = withContractRoute(() => report(), { loginPath: '/login' });
