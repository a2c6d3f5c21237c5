import type { Table } from './table';

// Mermaid reads its keywords in any case, and "direction" anywhere in a line.
const KEYWORD =
  /^(acc(title|descr)|as|class(def)?|click|default|end|hide|href|note|root|scale|state(diagram)?|style)$|direction/i;

/** No plain name has an underscore, so none can meet an alias or an id of Mermaid's own, such as `root_start`. */
function isPlain(name: string): boolean {
  return /^[a-z][a-z\d]*$/i.test(name) && !KEYWORD.test(name) && !(name in Object.prototype);
}

/** Writes as an entity whatever Mermaid, Markdown or HTML could take for syntax. */
function text(name: string): string {
  const escaped = name.replace(
    /(?<=directio)n(?= |$)|[^\p{L}\p{N} _-]|(?<![\p{L}\p{N}])[ _-]|[ _-](?![\p{L}\p{N}])/giu,
    (character) => `#${character.codePointAt(0)};`,
  );
  return escaped || '#32;';
}

export function toMermaid({ initial, states }: Table): string {
  const ids = new Map([...states.keys()].map((state, index) => [state, isPlain(state) ? state : `s_${index}`]));
  const lines = [...ids].filter(([state]) => !isPlain(state)).map(([state, id]) => `state "${text(state)}" as ${id}`);
  lines.push(`[*] --> ${ids.get(initial)}`);
  for (const [state, row] of states) {
    for (const [step, next] of row) lines.push(`${ids.get(state)} --> ${ids.get(next)}: ${text(step)}`);
    if (row.size === 0) lines.push(`${ids.get(state)} --> [*]`);
  }
  return ['stateDiagram-v2', ...lines].join('\n  ');
}
