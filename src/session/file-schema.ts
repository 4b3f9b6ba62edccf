import * as v from 'valibot';
import { ChunkSchema } from './chunk.ts';
import { FORMAT, VERSION } from './file.ts';
import { flag, text } from './records/fields.ts';

export const HeaderSchema = v.object({
  name: v.optional(text),
  createdAt: v.optional(text),
  origin: v.optional(v.picklist(['react-devtools', 'monitor'])),
  previews: flag,
  interleaved: v.optional(text),
});

/** The source of the published JSON Schema. Readers check a file piece by piece instead. */
export const SessionFileSchema = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  ...HeaderSchema.entries,
  chunks: v.array(ChunkSchema),
});
