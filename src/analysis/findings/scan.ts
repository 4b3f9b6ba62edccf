import { NONE, type Session } from '../../session/model.ts';
import { commitStart, commitsInOrder, eachCommit } from '../commits.ts';
import { placeOf } from '../places.ts';
import type { TimeRange } from '../range.ts';
import type { Steps } from '../slices.ts';
import { addTime } from '../statistics.ts';
import type { Finding } from './finding.ts';

/** One fault that is looked into, with the renders that mending it would save. */
export interface Suspect {
  id: number;
  /** Its first render. */
  row: number;
  renders: number;
  time: number | null;
  /** Parallel: the commits that it wasted renders in, and the time in each. */
  commits: number[];
  commitTimes: number[];
}

/** One search for findings. A render is claimed by one suspect at most, so no saving is promised twice. */
export class Scan {
  readonly session: Session;
  readonly range: TimeRange | undefined;
  /** Those that the session had when the search began; it may grow between steps. */
  readonly #commits: readonly number[];
  /** For each row, a suspect's id, from 1. */
  readonly claims: Int32Array;
  readonly productive: Uint8Array;
  readonly #reported: boolean[] = [false];

  constructor(session: Session, range?: TimeRange) {
    this.session = session;
    this.range = range;
    this.#commits = commitsInOrder(session, range);
    this.claims = new Int32Array(session.renders.length);
    this.productive = new Uint8Array(session.renders.length);
  }

  eachCommit(visit: (commit: number) => void): Steps<void> {
    return eachCommit(this.session, this.#commits, visit);
  }

  suspect(row: number): Suspect {
    return { id: this.#reported.push(false) - 1, row, renders: 0, time: null, commits: [], commitTimes: [] };
  }

  /** The claims of a suspect that was never reported lapse. */
  isTaken(row: number): boolean {
    return this.#reported[this.claims[row]];
  }

  noteCommit(suspect: Suspect, commit: number): void {
    if (suspect.commits[suspect.commits.length - 1] === commit) return;
    suspect.commits.push(commit);
    suspect.commitTimes.push(0);
  }

  claim(suspect: Suspect, row: number): void {
    const { commit, self } = this.session.renders;
    this.noteCommit(suspect, commit[row]);
    this.claims[row] = suspect.id;
    suspect.renders++;
    suspect.time = addTime(suspect.time, self[row]);
    suspect.commitTimes[suspect.commits.length - 1] += self[row] || 0;
  }

  /** Makes a suspect's claims final, and gives the part of its finding that they decide. */
  report(suspect: Suspect): Pick<Finding, 'renders' | 'time' | 'commits' | 'row' | 'start'> {
    const { id, renders, time, commits, row } = suspect;
    this.#reported[id] = true;
    return { renders, time, commits, row, start: commitStart(this.session.commits[commits[0]]) };
  }
}

/** Names a finding's component and owner. The place is that of the one to change. */
export function parties(
  session: Session,
  { type, ownerType = NONE, change }: { type: number; ownerType?: number; change: 'component' | 'owner' },
): Pick<Finding, 'type' | 'ownerType' | 'owner' | 'place'> & { component: string } {
  const hasOwner = ownerType !== NONE;
  return {
    component: session.types[type].name,
    type,
    ...(hasOwner && { owner: session.types[ownerType].name, ownerType }),
    place: placeOf(session, change === 'owner' && hasOwner ? ownerType : type),
  };
}
