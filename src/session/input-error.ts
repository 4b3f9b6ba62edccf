import * as v from 'valibot';

/** Input that we refuse. The message is one line that names the cause, fit to show as it is. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** Shortens outside text and takes out control characters, so that it can stand inside a message. */
export function excerpt(text: string, length = 60): string {
  const start = text.length > length ? `${text.slice(0, length)}…` : text;
  return start.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`not valid JSON (${excerpt((error as Error).message, 120)})`);
  }
}

export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = excerpt(v.getDotPath(issue) ?? 'the value');
  const missing = issue.kind === 'schema' && issue.input === undefined;
  throw new InputError(missing ? `${path} is missing` : `${path} is wrong (${excerpt(issue.message, 160)})`);
}

/** Runs `read`, and says where in the input it was when it refuses. */
export function within<Result>(where: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${where}: ${error.message}`) : error;
  }
}
