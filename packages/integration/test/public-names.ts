interface PublicNames {
  readonly values: string[];
  readonly types: string[];
  /** The pages that, between them, name each export. */
  readonly pages: string[];
}

const names = (list: string) => list.match(/\w+/g) ?? [];

/** Each name here is promised to users. Adding one is a decision, and removing one is a breaking change. */
export const publicNames: Record<string, PublicNames> = {
  proviso: {
    values: names(`
      ContractError ContractUsageError ContractViolationError checkInvariants configure contract defineContract ensure exists forAll
      fulfills getContracts guard iff implies invariant mutate observe onViolation precondition returns sampled validates withContract
    `),
    types: names(`
      Call Category CheckTrace CompletedCall ConditionDescription ContractDecorator ContractEvent
      ContractsDescription FailedCall Guard InterfaceContract InterfaceDecorator Issue MemberDescription Mode Outcome Schema Settings Verdict
    `),
    pages: [
      'docs/reference/contracts.md',
      'docs/guides/check-a-method.md',
      'docs/guides/keep-an-object-valid.md',
      'docs/reference/recovery.md',
      'docs/reference/invariants.md',
      'docs/guides/recover-from-a-failed-call.md',
      'docs/guides/put-a-contract-on-an-interface.md',
      'docs/reference/errors.md',
      'docs/guides/run-in-production.md',
      'docs/guides/write-a-guard.md',
      'docs/reference/events.md',
      'docs/reference/extend.md',
    ],
  },
  'proviso/extend': {
    values: names(`
      asyncStorage defineGuard guardFactory guardMethods isSchema isSignal isThenable isThrownVerdict mask parse
      readVerdict registerSignal sharedState violation
    `),
    types: names('AsyncStorage CallEnd GuardContext GuardDefinition Parsed'),
    pages: ['docs/guides/write-a-guard.md', 'docs/reference/extend.md'],
  },
  'proviso/conditions': {
    values: names(`
      auditLog auth businessRule createFlexibleStore createMemoryStore getAuthContext owns rateLimit returns
      setAuditSink setRateLimitStore setResourceProvider setSessionProvider validates withAuthContext
    `),
    types: names(`
      AuditRecord AuditSink AuthContext AuthSession AuthUser OwnedResource RateLimitResult RateLimitStore
      ResourceProvider SessionProvider
    `),
    pages: ['docs/guides/guard-a-service.md', 'docs/reference/guards.md'],
  },
  'proviso/http': {
    values: names('readForm toProblem'),
    types: names('FormLimits Problem ProblemOptions'),
    pages: ['docs/reference/http.md', 'docs/reference/forms.md'],
  },
  'proviso/next': {
    values: names('createServerAction readForm withContractMiddleware withContractRoute'),
    types: names('ActionResult ServerAction WrapperOptions'),
    pages: ['docs/guides/use-with-next.md', 'docs/reference/next.md'],
  },
  'proviso/verified': {
    values: names('all attempt createVerified flatMap isValid map match refined'),
    types: names('Brand Infer Invalid Refined Refinement Valid Verified'),
    pages: ['docs/guides/verify-values.md', 'docs/reference/verified.md'],
  },
  'proviso/protocol': {
    values: names('follows protocol'),
    types: names('Handle Protocol'),
    pages: ['docs/guides/enforce-a-call-order.md', 'docs/reference/protocols.md'],
  },
  'proviso/testing': {
    values: names('checkContracts'),
    types: names('ArgumentSource CheckOptions ClassCheckOptions FunctionCheckOptions'),
    pages: ['docs/guides/generate-tests.md', 'docs/reference/generated-tests.md'],
  },
  'proviso/devtools': {
    values: names('ContractDebugger ContractPerformanceMonitor describeContracts'),
    types: names('CallTrace ConditionStats ContractStats DebuggerOptions MonitorOptions Timing'),
    pages: ['docs/guides/debug-and-document.md', 'docs/reference/devtools.md'],
  },
  'proviso/otel': {
    values: names('reportToOpenTelemetry'),
    types: [],
    pages: ['docs/guides/run-in-production.md'],
  },
  'proviso/eslint': {
    values: names('configs default meta rules'),
    types: [],
    pages: ['docs/guides/lint-your-contracts.md'],
  },
};
