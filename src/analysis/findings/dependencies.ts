import type { Session } from '../../session/model.ts';
import { code } from '../format.ts';
import type { Finding } from './finding.ts';
import { isWorthReporting } from './floors.ts';

const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//;

function packageOf(session: Session, type: number | undefined): string | undefined {
  const file = type === undefined ? undefined : session.types[type].place?.file;
  return file === undefined ? undefined : PACKAGE_FOLDER.exec(file)?.[1];
}

/** A fault that lies wholly inside a dependency is marked as such, and left out unless it costs. */
export function weighDependency(session: Session, finding: Finding): Finding | undefined {
  const { type, ownerType = type } = finding;
  const dependency = packageOf(session, type) && packageOf(session, ownerType);
  if (!dependency || finding.kind === 'degrading') return finding;
  if (!isWorthReporting(finding)) return undefined;
  return {
    ...finding,
    dependency,
    advice: `${finding.advice} This code is in the package ${code(dependency)}.`,
  };
}
