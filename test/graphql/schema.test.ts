import { isEnumType, isIntrospectionType, isSpecifiedScalarType } from 'graphql';
import { buildSchema } from '../../src/graphql/schema';

it('describes every type, field, argument and enum value', () => {
  const types = Object.values(buildSchema().getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  );
  const parts = types.flatMap((type) => {
    const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
    return [
      ...(['Query', 'Mutation', 'Subscription'].includes(type.name) ? [] : [[type.name, type]]),
      ...members.map((member) => [`${type.name}.${member.name}`, member]),
      ...members.flatMap((member) => (member.args ?? []).map((arg) => [`${member.name}(${arg.name})`, arg])),
    ];
  });
  expect(parts.length).toBeGreaterThan(100);
  expect(parts.filter(([, part]) => !part.description).map(([name]) => name)).toEqual([]);
});
