import type { GraphQLSchema } from 'graphql';
import 'reflect-metadata';
import { buildSchemaSync, type PubSub } from 'type-graphql';
import { CredentialMutations } from './auth/credential-mutations';
import { UserCredentials } from './auth/credentials';
import { LoginQueries } from './auth/logins';
import { ParameterResolver } from './auth/parameters';
import { SignInMutations } from './auth/sign-in';
import { UserSignInStatus } from './auth/sign-in-status';
import { CATALOGUE_MUTATIONS } from './catalogue/mutations';
import { CATALOGUE_QUERIES } from './catalogue/queries';
import { ValueMutations } from './catalogue/value-mutations';
import { LogQueries } from './changes/log';
import { RevertMutation } from './changes/revert';
import { ContextsMutation } from './contexts/mutation';
import { DecisionResolver, skipArgumentCopies } from './decisions/resolver';
import { DirectorySettingsResolver } from './directory/settings';
import { DirectorySyncResolver } from './directory/sync';
import { DirectoryTestResolver } from './directory/test';
import { GROUP_AND_PROFILE_MUTATIONS } from './holders/bundle-mutations';
import { HOLDER_QUERIES } from './holders/queries';
import { HolderRelations } from './holders/relations';
import { RightAndLinkMutations } from './holders/right-and-link-mutations';
import { UserMutations } from './holders/user-mutations';
import { ImportMutation } from './import/mutation';
import { NodeQueries } from './nodes/queries';
import { PolicyResolver } from './policy/resolver';
import { LiveResolver } from './subscriptions/resolver';

/** Unguarded: serve it only through `withShield`. */
export const buildSchema = (): GraphQLSchema =>
  skipArgumentCopies(
    buildSchemaSync({
      resolvers: [
        DecisionResolver,
        NodeQueries,
        ...CATALOGUE_QUERIES,
        ...CATALOGUE_MUTATIONS,
        ValueMutations,
        ...HOLDER_QUERIES,
        HolderRelations,
        UserMutations,
        ...GROUP_AND_PROFILE_MUTATIONS,
        RightAndLinkMutations,
        ContextsMutation,
        ImportMutation,
        PolicyResolver,
        LogQueries,
        RevertMutation,
        SignInMutations,
        CredentialMutations,
        UserCredentials,
        UserSignInStatus,
        LoginQueries,
        ParameterResolver,
        DirectorySettingsResolver,
        DirectorySyncResolver,
        DirectoryTestResolver,
        LiveResolver,
      ],
      validate: false,
      // type-graphql insists on one. Each subscription follows the change log instead, which every node has.
      pubSub: {} as PubSub,
    }),
  );
