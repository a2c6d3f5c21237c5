// The guards behind `validates` and `returns`, which a bare schema in a clause stands for too.
import { PARSES } from '../base/keys';
import type { CompletedCall, Guard, GuardContext, Verdict } from '../base/types/guard';
import type { Schema } from '../base/types/schema';
import { explainer, mayBeSecret } from '../report/explainer';
import { MASKED } from '../report/masked';
import { checkSchema, type SchemaUse } from './check';
import { sealGuard } from './guard-definition';

type Check = (context: GuardContext) => Verdict | Promise<Verdict>;

function argumentCheck(schema: Schema, index: number, several: boolean, next: Check): Check {
  const use: SchemaUse<GuardContext> = {
    accept(parsed, context) {
      const { args } = context.call;
      if (!Object.is(parsed, args[index])) {
        const replaced = [...args];
        replaced[index] = parsed;
        context.replaceArgs(replaced);
      }
      return next(context);
    },
    secret: (context) => explainer() === undefined || context.maskedArgs()[index] === MASKED,
    message: several ? `Argument ${index + 1} is invalid` : 'The input is invalid',
    error: { code: 'VALIDATION_FAILED', category: 'validation', ...(several && { details: { argument: index } }) },
  };
  return (context) => checkSchema(schema, context.call.args[index], context.async, use, context);
}

export function parsesArguments(schemas: readonly Schema[]): Guard {
  const check = schemas.reduceRight<Check>(
    (next, schema, index) => argumentCheck(schema, index, schemas.length > 1, next),
    () => true,
  );
  return sealGuard({
    name: 'validates',
    source: `validates(${schemas.map(() => 'schema').join(', ')})`,
    clause: 'requires',
    schemas,
    ...{ [PARSES]: 'args' },
    check: (_, context) => check(context),
  });
}

export function checksResult(schema: Schema, parse: boolean): Guard<CompletedCall> {
  const use: SchemaUse<GuardContext> = {
    accept(parsed, context) {
      if (parse) context.replaceResult(parsed);
      return true;
    },
    secret: (context) => mayBeSecret(context.contractName.split('.').pop()),
    message: 'The result is invalid',
    error: { code: 'OUTPUT_VALIDATION_FAILED', category: 'system' },
  };
  return sealGuard<CompletedCall>({
    name: 'returns',
    source: parse ? 'returns(schema, { parse: true })' : 'returns(schema)',
    clause: 'ensures',
    schemas: [schema],
    details: { parse },
    ...{ [PARSES]: parse ? 'result' : 'nothing' },
    check: ({ result }, context) => checkSchema(schema, result, context.async, use, context),
  });
}
