import type { Session } from '../../src/session/model.ts';
import type { ComponentRef } from '../host/host.ts';
import { useEnvironment } from './environment.ts';
import { dismissMessage, showError } from './messages.ts';

function refsOf(session: Session, type: number): ComponentRef[] {
  return session.types[type].pageIds.map(({ source, id }) => ({
    source: session.sources[source].id,
    type: id,
    name: session.types[type].name,
  }));
}

/** Instances are numbered within their own page, which only their renders name. */
function sourceOfInstance({ sources, renders, commits }: Session, instance: number): string {
  const row = sources.length > 1 ? renders.instance.subarray(0, renders.length).indexOf(instance) : -1;
  return sources[row === -1 ? 0 : commits[renders.commit[row]].source].id;
}

/** Outlines a component type on the page, or one instance of it. Does nothing on a plain page. */
export function outlineComponent(session: Session, type: number, instance?: number): void {
  const { page } = useEnvironment.getState();
  if (!page) return;
  let refs = refsOf(session, type);
  if (instance !== undefined) {
    const source = sourceOfInstance(session, instance);
    const pageId = session.instances.pageId[instance];
    refs = refs.filter((ref) => ref.source === source).map((ref) => ({ ...ref, instance: pageId }));
  }
  page.outline(refs);
}

export function clearOutline(): void {
  useEnvironment.getState().page?.outline([]);
}

export function openSource(session: Session, type: number): void {
  const { name, place } = session.types[type];
  dismissMessage('source');
  useEnvironment
    .getState()
    .page?.openSource(place?.generated, refsOf(session, type))
    .catch((error) => showError('source', `Could not show the source of ${name}.`, error));
}
