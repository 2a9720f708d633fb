import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { jsonSchemas } from '../../src/json-schema.ts';
import { readFixture } from '../support/fixtures.ts';
import { PLAIN_TARGET } from '../support/manifests.ts';

const schemas = jsonSchemas();
const compile = (name: string) => new Ajv({ strict: false }).compile(schemas[name]);
const validate = compile('schema.json');

test.each([
  'shop/navgen.yaml',
  'keywords/navgen.yaml',
  'presentation/navgen.yaml',
  'cases/links.yaml',
  '../templates/starter.yaml',
])('an editor accepts %s', (name) => {
  validate(parse(readFixture(name)));
  expect(validate.errors).toBeNull();
});

test.each([
  ['x-shared: { a: 1 }\nroutes: { a: { title: 404 } }', true],
  ['routes: { a: { pth: / } }', false],
  ['routes: { a: { detents: [medium] } }', false],
  ['sheets: { a: { style: popup } }', false],
  ['sheets: { a: { stack: 3 } }', false],
  ['tabs: { a: { title: A } }', false],
  ['sheets: { a: { detail: true } }', false],
  ['sheets: { a: { style: alert, buttons: { yes: , retry: 404, no: { role: cancel } } } }', true],
  ['sheets: { a: { style: alert, buttons: { ok: { role: default } } } }', false],
])('%j is accepted: %s', (manifest, isValid) => {
  expect(validate(parse(PLAIN_TARGET + manifest))).toBe(isValid);
});

test('an included file needs no targets, and may have none', () => {
  const validateIncluded = compile('include.schema.json');
  expect(validateIncluded({ routes: { a: '/' } })).toBe(true);
  expect(validateIncluded(parse(PLAIN_TARGET))).toBe(false);
});

test('every key has a description', () => {
  const keys: [string, unknown][] = [];
  JSON.stringify(schemas['schema.json'], (name, value) => {
    if (name === 'properties') {
      keys.push(...Object.entries(value).map(([key, { description }]) => [key, description]));
    }
    return value;
  });
  expect(keys.map(([key]) => key)).toEqual(expect.arrayContaining(['detents', 'urlKey', 'appIDs']));
  expect(keys.filter(([, description]) => !description)).toEqual([]);
});
