import assert from 'node:assert/strict';
import { readRecording } from '../../src/formats/read-recording.ts';
import { NONE } from '../../src/session/model.ts';

/** What the app itself counted. */
export interface Truth {
  steps: number;
  counted: string;
  renders: number;
  profilerCalls: number;
  renderTime: number;
}

export interface Recorded {
  bytesPerRender?: number;
  /** The recorded total time of the app's top component. */
  appTime?: number;
}

export interface PeerResult {
  commits: number;
  renders?: number;
  bytes?: number;
  /** It calls components itself, so the app's own count of renders is too high. */
  callsComponents?: boolean;
}

export function checkPeer({ commits, renders, bytes, callsComponents }: PeerResult, truth: Truth): Recorded {
  assert.ok(commits >= truth.steps, `The peer saw ${commits} commits in ${truth.steps} steps.`);
  if (renders === undefined || bytes === undefined) return {};
  assert.ok(
    callsComponents || renders >= truth.renders,
    `The peer saw ${renders} of ${truth.renders} renders.`,
  );
  return { bytesPerRender: bytes / renders };
}

/** A sample counts only if every render, its cause and every Profiler call were really recorded. */
export async function checkSession(text: string, truth: Truth): Promise<Recorded> {
  const [session] = (await readRecording(text)).runs;
  const { renders, types, reasons } = session;
  let counted = 0;
  let all = 0;
  let appTime = 0;
  for (let row = 0; row < renders.length; row++) {
    const { name } = types[renders.type[row]];
    if (name === 'App') appTime += renders.total[row];
    if (renders.reason[row] === NONE) continue;
    all++;
    if (name === truth.counted && !reasons[renders.reason[row]].causes.includes('unknown')) counted++;
  }
  assert.ok(session.commits.length >= truth.steps, 'Commits are missing.');
  assert.equal(counted, truth.renders, `Explained renders of ${truth.counted}`);
  const exactCalls = session.profilerCalls.filter((call) => call.estimated === undefined);
  assert.equal(exactCalls.length, truth.profilerCalls, 'Exact Profiler calls');
  return { bytesPerRender: Buffer.byteLength(text) / all, appTime };
}
