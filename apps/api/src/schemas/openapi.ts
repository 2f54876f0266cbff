import * as model from '@jjlab/model/schemas';
import * as z from 'zod';
import * as answers from './answers';
import { compileRequest, linkRequest, parseRequest } from './requests';

const SCHEMAS = {
  CompileRequest: compileRequest,
  ParseRequest: parseRequest,
  Project: linkRequest,
  CompileResult: answers.compileAnswer,
  ParseResult: answers.parseAnswer,
  Link: answers.linkAnswer,
  Info: answers.infoAnswer,
  Status: answers.statusAnswer,
  Problem: answers.problemAnswer,
  Diagnostic: model.diagnosticSchema,
  Failure: model.failureSchema,
  Assumption: model.assumptionSchema,
  Skipped: model.skippedSchema,
  Node: model.nodeSchema,
  AstNode: model.astNodeSchema,
  Token: model.tokenSchema,
  Step: model.stepSchema,
};
type SchemaName = keyof typeof SCHEMAS;

const uriOf = (name: string): string => `#/components/schemas/${name}`;

function contentOf(name: SchemaName, type = 'application/json'): object {
  return { [type]: { schema: { $ref: uriOf(name) } } };
}

function operation(
  operationId: string,
  summary: string,
  answer: SchemaName | object,
  body?: SchemaName,
): object {
  return {
    operationId,
    summary,
    ...(body && { requestBody: { required: true, content: contentOf(body) } }),
    responses: {
      200: { description: 'The answer.', content: typeof answer === 'string' ? contentOf(answer) : answer },
      default: {
        description: 'A faulty request, or a limit. 429 and 503 come with Retry-After.',
        content: contentOf('Problem', 'application/problem+json'),
      },
    },
  };
}

const open = (described: object): object => ({ ...described, security: [] });
const ANY_OBJECT = { 'application/json': { schema: { type: 'object' } } };

const PATHS = {
  '/api/v1/compile': {
    post: operation('compile', 'Generate the parser of a grammar', 'CompileResult', 'CompileRequest'),
  },
  '/api/v1/parse': {
    post: operation('parse', 'Run a grammar on an input, in a sandbox', 'ParseResult', 'ParseRequest'),
  },
  '/api/v1/links': { post: operation('createLink', 'Store a project under a short link', 'Link', 'Project') },
  '/api/v1/links/{id}': {
    parameters: [{ name: 'id', in: 'path', required: true, schema: { type: 'string' } }],
    get: operation('readLink', 'Read what was stored', 'Project'),
  },
  '/api/v1/info': { get: open(operation('info', "The server's limits", 'Info')) },
  '/api/v1/openapi.json': { get: open(operation('openapi', 'This document', ANY_OBJECT)) },
  '/api/v1/settings.schema.json': {
    get: open(operation('settingsSchema', 'The JSON Schema of settings', ANY_OBJECT)),
  },
  '/healthz': { get: open(operation('health', 'Whether the server is alive', 'Status')) },
  '/readyz': { get: open(operation('readiness', 'Whether the server takes requests', 'Status')) },
  '/readyz/links': { get: open(operation('linkReadiness', 'Whether short links work', 'Status')) },
  '/metrics': { get: operation('metrics', 'Metrics for Prometheus', { 'text/plain': {} }) },
};

export function openApiDocument(needsToken: boolean): object {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SCHEMAS)) registry.add(schema, { id });
  // As input, a field with a default is optional, and an answer may gain fields.
  const { schemas } = z.toJSONSchema(registry, { uri: uriOf, io: 'input' });
  return {
    openapi: '3.1.0',
    info: {
      title: 'jjlab',
      version: '1',
      description: 'A faulty grammar or input is a result: status 200 with "ok": false.',
    },
    servers: [{ url: '../..' }],
    paths: PATHS,
    security: needsToken ? [{ token: [] }] : [],
    components: {
      schemas: Object.fromEntries(
        Object.entries(schemas).map(([id, { $id, $schema, ...rest }]) => [id, rest]),
      ),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}
