import { NextResponse } from 'next/server';
import { withContract } from 'proviso';
import { auth } from 'proviso/conditions';
import { withContractMiddleware } from 'proviso/next';
import '@/lib/session';

// This only saves a signed-out visitor a round trip. Each service checks its caller for itself.
const admit = withContract(async () => NextResponse.next(), { name: 'proxy', requires: auth() });

export default withContractMiddleware(admit, { loginPath: '/login' });

export const config = { matcher: '/((?!_next/|icon.svg).*)' };
