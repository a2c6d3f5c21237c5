import type { Context, Node } from './syntax';

export interface Rule {
  readonly meta: {
    readonly type: 'problem';
    readonly docs: { readonly description: string };
    readonly messages: Record<string, string>;
    readonly fixable?: 'code';
  };
  create(context: Context): Record<string, (node: Node) => void>;
}
