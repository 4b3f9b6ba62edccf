import { toJsonSchema } from '@valibot/to-json-schema';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { readRecording } from '../formats/read-recording.ts';
import { SAMPLES, sampleText } from '../formats/testing/samples.ts';
import { SessionFileSchema } from './file-schema.ts';
import { recordingText } from './recording.ts';

const schema = toJsonSchema(SessionFileSchema, {
  target: 'draft-07',
  // Columns are checked by a plain loop, and carry their schema as metadata.
  overrideSchema: ({ valibotSchema }) => (valibotSchema.type === 'custom' ? {} : undefined),
  overrideAction: ({ valibotAction, jsonSchema }) =>
    valibotAction.metadata && { ...jsonSchema, ...valibotAction.metadata },
});
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

// After a change to a record, `npx vitest run src/session --update` writes the file again.
test('the published JSON Schema is made from what the reader checks', async () => {
  const text = `${JSON.stringify({ title: 'Render Profiler session', ...schema }, null, 2)}\n`;
  await expect(text).toMatchFileSnapshot('../../docs/session.schema.json');
});

test.each(Object.entries(SAMPLES))('a %s file exports as one that Ajv accepts', async (_, path) => {
  isValid(JSON.parse(recordingText(await readRecording(sampleText(path)))));
  expect(isValid.errors).toBeNull();
});

test('Ajv refuses text in a column', () => {
  const file = JSON.parse(sampleText(SAMPLES.session));
  file.chunks.find((chunk) => chunk.renders).renders.depth[0] = 'deep';
  expect(isValid(file)).toBe(false);
});
