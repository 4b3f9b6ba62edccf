import { InputError, validate, within } from '../../session/input-error.ts';
import { addNotice, type Recording } from '../../session/recording.ts';
import type { Pace } from '../input/pace.ts';
import { isArrayAt, parseSpan, type Span, scanChildren } from '../input/scan-json.ts';
import { type Conversion, convertCommit } from './convert-commit.ts';
import { clip, describeType } from './describe.ts';
import { decodeOperations, type Operation, ROOT_TYPE } from './operations.ts';
import { CommitSchema, type DevtoolsCommit, type DevtoolsRoot, RootSchema } from './schema.ts';
import { SessionWriter } from './session-writer.ts';
import { Tree } from './tree.ts';

interface Root {
  name: string;
  tree: Tree;
  commits: DevtoolsCommit[];
  operations: Operation[][];
}

const DAMAGED = 'The React DevTools export cannot be read';
const MAX_ROOT_MEBIBYTES = 256;

async function readRoot(data: DevtoolsRoot, pace: Pace): Promise<Root> {
  const commits: DevtoolsCommit[] = [];
  for (const [index, commit] of data.commitData.entries()) {
    commits.push(within(`${DAMAGED}: commit ${index + 1}`, () => validate(CommitSchema, commit)));
    await pace(index / data.commitData.length / 2);
  }
  return within(DAMAGED, () => {
    const tree = new Tree(data);
    if (!tree.nodes.has(data.rootID))
      tree.nodes.set(data.rootID, { id: data.rootID, type: ROOT_TYPE, order: 0 });
    const operations = decodeOperations(data.operations, [...tree.nodes.keys()]);
    return { name: clip(data.displayName ?? 'Root'), tree, commits, operations };
  });
}

/** All roots' commits by time, with each root's in its own order whatever its clock says. */
function inOrder(roots: Root[]): { root: number; index: number }[] {
  return roots
    .flatMap(({ commits }, root) => {
      let time = Number.NEGATIVE_INFINITY;
      return commits.map(({ timestamp }, index) => {
        time = Math.max(time, timestamp);
        return { root, index, time };
      });
    })
    .sort((a, b) => a.time - b.time);
}

function noteShortfalls(
  recording: Recording,
  roots: Root[],
  { unknownElements, negativeTimes }: Conversion,
): void {
  const note = (message: string): void => addNotice(recording, { kind: 'note', message });
  note(
    'Imported from React DevTools, whose files have no render start times, Profiler ids or handlers, and do not say how a prop changed.',
  );
  if (roots.some(({ commits }) => commits.some((commit) => !commit.changeDescriptions))) {
    note('React DevTools was not set to record why components rendered, so those causes are unknown.');
  }
  if (roots.some(({ commits, operations }) => commits.length !== operations.length)) {
    note('The file has unequal numbers of commits and of tree changes, so some components may be misplaced.');
  }
  if (unknownElements > 0)
    note(`Renders of elements that the file never names: ${unknownElements}. They show as (unknown).`);
  if (negativeTimes > 0) note(`Negative self times in the file: ${negativeTimes}. They show as missing.`);
}

export async function readDevtoolsExport(
  bytes: Uint8Array,
  version: unknown,
  dataForRoots: Span,
  pace: Pace,
): Promise<Recording> {
  if (version !== 4 && version !== 5) {
    const given = typeof version === 'number' ? `version ${version}` : 'no version';
    throw new InputError(`The React DevTools export has ${given}; Render Profiler reads versions 4 and 5.`);
  }
  if (!isArrayAt(bytes, dataForRoots.start)) throw new InputError(`${DAMAGED}: dataForRoots is not an array`);
  const roots: Root[] = [];
  for (const span of scanChildren(bytes, dataForRoots.start)) {
    const data = within(DAMAGED, () => validate(RootSchema, parseSpan(bytes, span, MAX_ROOT_MEBIBYTES)));
    roots.push(await readRoot(data, pace));
  }

  const writer = new SessionWriter(
    roots.map(({ name }, id) => ({ id, name, renderer: 0, build: 'unknown', times: 'react' })),
  );
  // A budget needs these to tell a component that never rendered from a typo.
  for (const type of roots.flatMap(({ tree }) => [...tree.nodes.values()].map(describeType))) {
    if (type) writer.addType(type);
  }
  const conversion: Conversion = { listsEveryChange: version === 5, unknownElements: 0, negativeTimes: 0 };
  const order = inOrder(roots);
  for (const [done, { root, index }] of order.entries()) {
    const { commits, operations, tree } = roots[root];
    within(`${DAMAGED}: commit ${index + 1}`, () =>
      writer.addCommit({ root, ...convertCommit(commits[index], operations[index] ?? [], tree, conversion) }),
    );
    await pace(0.5 + done / order.length / 2);
  }
  const recording = within(DAMAGED, () => writer.finish());
  noteShortfalls(recording, roots, conversion);
  return recording;
}
