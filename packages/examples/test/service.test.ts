import { runExample } from './run-example';

// That the example ends at all shows that a live count, here an hour long, does not keep a process alive.
test('the service refuses each bad request for its own reason, and audits every one', () => {
  expect(runExample('service')).toBe(`nobody creates: AUTHENTICATION_REQUIRED
stale creates: SESSION_EXPIRED
reader creates: INSUFFICIENT_ROLE
ann creates: {"id":"doc-1","title":"Plan"}
bob updates: OWNERSHIP_DENIED
ann updates: VALIDATION_FAILED
ann updates: {"id":"doc-1","title":"Plan B"}
ann updates: {"id":"doc-1","title":"Plan C"}
ann updates: RATE_LIMIT_EXCEEDED
ann shares with ann: BUSINESS_RULE_VIOLATION
ann shares with bob: done

Audit trail
document_create by nobody: refused
document_create by ann: refused
document_create by cy: refused
document_create by ann: success
document_update by bob: refused
document_update by ann: refused
document_update by ann: success
document_update by ann: success
document_update by ann: refused
document_share by ann: refused
document_share by ann: success
document_remove by clean-up: success
`);
});
