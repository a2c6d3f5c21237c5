// Finds the secrets within a text: a connection string, a URL, a block of headers, or JSON.
import { clip } from '#values/text';
import { MASKED } from '../report/masked';
import { isSecretName } from './secrets';

// Every repetition has a bound, so that no text can make these slow.
const USER_INFO = /(?<=\/\/)([^\s:/@]{0,128}:)(?!\d+(?:[/?#]|$))\S{1,512}(?=@)|(?<=\/\/)[\w-]{20,256}(?=@)/g;
const NAMED = /(?<![\w.-])([\w.-]{1,64})(["']? ?[=:] ?)(?!\/\/)/g;
const QUOTED = /^(?:"(?:\\.|[^"\\])*"?|'[^']*'?|\{[^}]*\}?)/;
const SCHEME = /\b(Bearer|Basic) (?=[\w.~+/=-]*[\d._=-])[\w.~+/=-]{8,}/g;

function withoutNamedValues(text: string): string {
  let shown = '';
  let from = 0;
  for (const { 0: found, 1: name, 2: sign, index } of text.matchAll(NAMED)) {
    if (index < from || !isSecretName(name)) continue;
    const start = index + found.length;
    const rest = text.slice(start);
    const value = QUOTED.exec(rest) ?? (sign!.includes('=') ? /^[^&;\r\n]*/ : /^[^\r\n]*/).exec(rest);
    shown += text.slice(from, start) + MASKED;
    from = start + value![0].length;
  }
  return shown + text.slice(from);
}

/** At most `most` characters of the text, with its secrets masked. */
export function safeText(text: string, most: number): string {
  if (!/[:=]|B[ea]/.test(text.length > most ? (text = text.slice(0, most + 1000)) : text)) return clip(text, most);
  // A password may reach past the end of what is shown.
  const masked = withoutNamedValues(text.replace(USER_INFO, `$1${MASKED}`)).replace(SCHEME, `$1 ${MASKED}`);
  return clip(masked, most);
}

export function holdsSecret(value: unknown): boolean {
  return typeof value === 'string' && safeText(value, 1000).includes(MASKED);
}
