type Rule = Readonly<Record<string, unknown>>;

const conditionClauses = 'requires|ensures|invariants';
const otherOptions = 'old|throws|layer|async|accessor|name|loginPath';
const invariantOptions = 'watch|lazy';
const builtIns = 'auth|owns|rateLimit|auditLog|businessRule|validates|returns|guard';
const wrappers = 'withContract(?:Middleware|Route)?';

// Semantic highlighting repaints every identifier that TypeScript knows, but keeps its weight: hence `markup.bold`.
const marked = (scope: string): Rule => ({ name: `markup.bold.proviso ${scope}.proviso` });
const decoratorName = marked('storage.type.decorator');
const wrapperName = marked('storage.type.wrapper');
const clauseName = marked('keyword.control.clause');
const conditionName = marked('support.class.condition');

const endOfItem = String.raw`(?=[,\])}])`;
const opensCall = String.raw`(?=\s*[(<])`;
const parameterList = String.raw`\s*(?:<[^(]*>)?\((?:\s*(?:\.\.\.)?[\w$]+\??\s*:|[\w$,\s]*\)\s*[:{])`;

/**
 * The grammar injected into `host`, such as `source.tsx`. It follows a contract's brackets, so that a word is marked
 * by its position, and hands everything else back to the host. Those rules have the host's name, hence one for each.
 */
export function grammarFor(host: string): Rule {
  const inHost = (rule: string): Rule => ({ include: `${host}#${rule}` });
  const own = (rule: string): Rule => ({ include: `#${rule}` });
  const scope = (name: string): Rule => ({ name: `${name}.${host.replace('source.', '')}` });

  const between = (begin: string, end: string, punctuation: string, patterns: Rule[]): Rule => ({
    begin,
    end,
    captures: { 0: scope(punctuation) },
    patterns: [inHost('comment'), ...patterns],
  });
  const object = (members: Rule[]): Rule => ({
    ...between(String.raw`\{`, String.raw`\}`, 'punctuation.definition.block', [...members, inHost('object-member')]),
    ...scope('meta.objectliteral'),
  });
  const call = (begin: string, beginCaptures: Rule, argumentRules: Rule[]): Rule => ({
    begin: begin + opensCall,
    beginCaptures,
    end: String.raw`(?<=\))|(?=[^\s(<])`,
    patterns: [
      inHost('type-arguments'),
      between(String.raw`\(`, String.raw`\)`, 'meta.brace.round', [...argumentRules, inHost('expression')]),
    ],
  });
  const decorator = (name: string, argumentRules: Rule[]): Rule => ({
    ...call(`(?<![\\w$.])(@)(${name})`, { 1: scope('punctuation.decorator'), 2: decoratorName }, argumentRules),
    ...scope('meta.decorator'),
  });

  // Takes a whole item, so that nothing further into it is mistaken for the start of one.
  const anyItem: Rule = { begin: String.raw`(?=[^\s,\])}])`, end: endOfItem, patterns: [inHost('expression')] };
  const laterArgument = (options: Rule): Rule => ({
    begin: ',',
    beginCaptures: { 0: scope('punctuation.separator.comma') },
    end: endOfItem,
    patterns: [inHost('comment'), options, anyItem],
  });
  const member = (keys: string, values: Rule[]): Rule => ({
    // The host's rule for a method takes the space before it, and the earliest match wins.
    begin: String.raw`\s*(?<![\w$.])(?:(async)\s+)?(${keys})(?=\s*[:(])`,
    beginCaptures: { 1: scope('storage.modifier.async'), 2: clauseName },
    end: endOfItem,
    patterns: [
      ...values,
      { begin: String.raw`(?=\()`, end: endOfItem, patterns: [inHost('function-body')] },
      inHost('object-member'),
    ],
  });

  return {
    injectionSelector: `L:${host} -comment -string -meta.jsx.children`,
    patterns: [
      decorator('contract', [own('options'), anyItem]),
      decorator('invariant', [laterArgument(object([member(invariantOptions, [])]))]),
      decorator('follows', []),
      call(String.raw`(?<![\w$.#])(${wrappers})(?!${parameterList})`, { 1: wrapperName }, [
        laterArgument(own('options')),
      ]),
    ],
    repository: {
      options: object([member(conditionClauses, [own('value')]), member(otherOptions, [])]),
      // A predicate on the line of its key is left to the host, whose rules for arrow functions start at the colon.
      value: {
        begin: String.raw`:(?=\s*(?:[\[{]|(?:${builtIns})${opensCall}|/[/*]|$))`,
        beginCaptures: { 0: scope('meta.object-literal.key punctuation.separator.key-value') },
        end: endOfItem,
        patterns: [inHost('comment'), own('condition')],
      },
      condition: {
        patterns: [
          between(String.raw`\[`, String.raw`\]`, 'meta.brace.square', [inHost('punctuation-comma'), own('condition')]),
          object([own('value')]),
          call(`(${builtIns})`, { 1: conditionName }, []),
          anyItem,
        ],
      },
    },
  };
}
