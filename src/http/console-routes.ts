import type { FastifyInstance } from 'fastify';

export async function addConsoleRoutes(app: FastifyInstance): Promise<void> {}
