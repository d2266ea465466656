import 'reflect-metadata';
import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { DecisionResolver } from './decisions/resolver';

/** Unguarded: serve it only through `withShield`. */
export const buildSchema = (): GraphQLSchema => buildSchemaSync({ resolvers: [DecisionResolver], validate: false });
