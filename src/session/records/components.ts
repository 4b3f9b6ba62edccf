import * as v from 'valibot';
import { flag, natural, text } from './fields.ts';

export const ComponentTypeSchema = v.object({
  id: natural,
  /** Without `Memo(...)` or `ForwardRef(...)`. */
  name: text,
  kind: v.picklist(['function', 'class', 'forward-ref', 'other']),
  /** `memo`, `PureComponent` or a `shouldComponentUpdate`. */
  memo: flag,
  /** Built by React Compiler. */
  compiled: flag,
  /** Of the function's text. Types that agree in name, kind, memo and hash are one type. */
  hash: v.optional(natural),
});
export type ComponentTypeRecord = v.InferOutput<typeof ComponentTypeSchema>;

/** Where a component type is written, found through source maps after capture. */
export const PlaceSchema = v.object({
  type: natural,
  /** The original name, where the captured one was minified. */
  name: v.optional(text),
  file: v.optional(text),
  /** Lines and columns count from 1. */
  line: v.optional(natural),
  column: v.optional(natural),
  /** The same place in the script that the browser ran. */
  generated: v.optional(v.object({ url: text, line: natural, column: natural })),
  /** Why the place or the name is missing. */
  note: v.optional(text),
});
export type PlaceRecord = v.InferOutput<typeof PlaceSchema>;
