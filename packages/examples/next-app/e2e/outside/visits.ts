import { headers } from 'next/headers';
import { withContract } from 'proviso';
import { auditLog, setAuditSink } from 'proviso/conditions';
import 'proviso/next';

setAuditSink(({ event, outcome }) => console.log(`audit: ${event} ${outcome}`));

/** Reads the request in its body, which ends a prerender. */
export const visit = withContract(async () => Response.json((await headers()).get('user-agent')), {
  name: 'visit',
  throws: [RangeError],
  ensures: auditLog('visit'),
});
