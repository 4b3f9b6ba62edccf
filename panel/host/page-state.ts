import * as v from 'valibot';
import type { FrameResult } from '../../background/actions.ts';
import type { PageStatus } from '../../src/capture/api.ts';
import { RootSchema } from '../../src/session/records/source.ts';
import type { PageState } from './host.ts';

const MAX_RENDERERS = 100;

const RendererSchema = v.object({
  ...v.pick(RootSchema, ['rendererName', 'reactVersion', 'build']).entries,
  supported: v.boolean(),
});
const ReportSchema = v.object({
  status: v.object({
    hook: v.picklist(['ready', 'disabled', 'late']),
    renderers: v.pipe(v.array(RendererSchema), v.maxLength(MAX_RENDERERS)),
  }),
  linked: v.boolean(),
});

export interface FrameReport {
  frameId: number;
  status: PageStatus;
  /** It is part of a recording. */
  linked: boolean;
}

/** Leaves out frames that have no hook, or that answer with nonsense. */
export function readReports(results: FrameResult[]): FrameReport[] {
  return results.flatMap(({ frameId, result }) => {
    const report = v.safeParse(ReportSchema, result);
    return report.success ? [{ frameId, ...report.output }] : [];
  });
}

export function pageStateOf(frames: FrameReport[]): PageState {
  const top = frames.find(({ frameId }) => frameId === 0);
  if (!top) return { kind: 'needs-reload' };
  const all = [top, ...frames.filter((frame) => frame !== top)];
  const renderers = all.flatMap(({ status }) => status.renderers);
  const { status } = all.find(({ status }) => status.renderers.length > 0) ?? top;
  return { kind: 'connected', hook: status.hook, renderers };
}
