import type { ReactNode } from 'react';
import { placeOf } from '../../src/analysis/places.ts';
import { useOrigin } from '../recordings/library.ts';
import { useSession } from '../store/current.ts';
import { useEnvironment } from '../store/environment.ts';
import { clearOutline, openSource, outlineComponent } from '../store/page-actions.ts';
import { reveal } from '../store/view.ts';
import { shortenPlace } from './short-place.ts';

interface Props {
  /** An index into `session.types`. */
  type: number;
}

/** A component's name, which outlines it on the page when hovered and leads to its row in Components. */
export function ComponentLink({ type }: Props): ReactNode {
  const session = useSession();
  const outline = (): void => outlineComponent(session, type);
  return (
    <button
      type="button"
      className="link"
      onPointerEnter={outline}
      onFocus={outline}
      onPointerLeave={clearOutline}
      onBlur={clearOutline}
      onClick={() => {
        clearOutline();
        reveal(session, { kind: 'component', index: type }, 'Components');
      }}
    >
      {session.types[type].name}
    </button>
  );
}

/** `file:line`, which opens the source inside DevTools, or the reason why it is not known. */
export function PlaceLink({ type }: Props): ReactNode {
  const session = useSession();
  const inDevtools = useEnvironment(({ page }) => page !== undefined);
  const canOpen = useOrigin() === undefined && inDevtools;
  const place = placeOf(session, type);
  const note = session.types[type].place?.note;
  const short = place && shortenPlace(place);
  return (
    <>
      {canOpen && (
        <button type="button" className="link place" title={place} onClick={() => openSource(session, type)}>
          {short ?? 'source'}
        </button>
      )}
      {!canOpen && short && (
        <span className="muted place" title={place}>
          {short}
        </span>
      )}
      {note && <span className="muted"> {note}</span>}
    </>
  );
}
