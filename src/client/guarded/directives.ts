import {
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isUnionType,
  valueFromASTUntyped,
  type DirectiveNode,
  type GraphQLSchema,
} from 'graphql';
import { isObject, type Access, type Entry } from '../../guard/rules/entries';

interface Marked {
  readonly astNode?: { readonly directives?: readonly DirectiveNode[] | undefined } | null | undefined;
  readonly extensionASTNodes?: readonly { readonly directives?: readonly DirectiveNode[] | undefined }[];
  readonly extensions?: Readonly<Record<string, unknown>> | null | undefined;
}

type Use = readonly [name: unknown, args: unknown];

/** Throws for a directive in a place where it would guard nothing. */
export function entriesInDirectives(schema: GraphQLSchema): Entry[] {
  const entries: Entry[] = [];
  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const enter = (name: string, marked: Marked) =>
    entries.push(...accessesOn(marked).map((each): Entry => [name, each]));
  function forbid(name: string, marked: Marked): void {
    if (accessesOn(marked).length > 0)
      throw new Error(`${name}: Only objects, interfaces, unions and their fields can be guarded.`);
  }

  forbid('schema', schema);
  for (const type of Object.values(schema.getTypeMap())) {
    (isCompositeType(type) ? enter : forbid)(type.name, type);
    if (roots.includes(type)) enter(`${type.name}.*`, type);
    if (isCompositeType(type) && !isUnionType(type)) {
      for (const field of Object.values(type.getFields())) {
        enter(`${type.name}.${field.name}`, field);
        for (const argument of field.args) forbid(`${type.name}.${field.name}(${argument.name}:)`, argument);
      }
    }
    const parts = isInputObjectType(type) ? Object.values(type.getFields()) : isEnumType(type) ? type.getValues() : [];
    for (const part of parts) forbid(`${type.name}.${part.name}`, part);
  }
  return entries;
}

/** Their shape is checked with that of every entry. */
const accessesOn = (marked: Marked): Access[] =>
  [...usesInText(marked), ...usesInCode(marked)].flatMap(([name, args]) =>
    name === 'requiresRole'
      ? [args as Access]
      : name === 'signedIn'
        ? ['signed-in']
        : name === 'public'
          ? ['public']
          : [],
  );

const usesInText = ({ astNode, extensionASTNodes = [] }: Marked): Use[] =>
  [astNode, ...extensionASTNodes]
    .flatMap((node) => node?.directives ?? [])
    .map(({ name, arguments: args = [] }) => [
      name.value,
      Object.fromEntries(args.map((each) => [each.name.value, valueFromASTUntyped(each.value)])),
    ]);

/** Where schemas that are written as code keep them: as a list of `{ name, args }`, or by name. */
function usesInCode({ extensions }: Marked): Use[] {
  const uses = extensions?.directives;
  if (Array.isArray(uses)) return uses.filter(isObject).map(({ name, args }) => [name, args]);
  return Object.entries(isObject(uses) ? uses : {}).flatMap(([name, args]) =>
    [args].flat().map((each): Use => [name, each]),
  );
}
