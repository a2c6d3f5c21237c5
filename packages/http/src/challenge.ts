import { ContractUsageError } from 'proviso';
import { kindOf } from '#values/text';

// The grammar of RFC 9110, section 11, without the obsolete bytes above ASCII.
const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const QUOTED = String.raw`"(?:[\t !#-[\]-~]|\\[\t -~])*"`;
const COMMA = '[ \\t]*,[ \\t]*';
const PARAMETER = `${TOKEN}[ \\t]*=[ \\t]*(?:${TOKEN}|${QUOTED})`;
const CHALLENGE = `${TOKEN}(?: +(?:[\\w.~+/-]+=*|${PARAMETER}(?:${COMMA}${PARAMETER})*))?`;
const CHALLENGES = new RegExp(`^${CHALLENGE}(?:${COMMA}${CHALLENGE})*$`);

/** Refuses what is no value of `WWW-Authenticate`. `cause` is the error being answered, which would be lost otherwise. */
export function expectChallenges(value: unknown, cause: unknown): void {
  if (typeof value === 'string' && CHALLENGES.test(value)) return;
  const given = typeof value === 'string' ? JSON.stringify(value) : kindOf(value);
  throw new ContractUsageError(
    `wwwAuthenticate must be a scheme and its parameters, in ASCII and on one line, such as 'Bearer realm="api"', but is ${given}.`,
    { cause },
  );
}
