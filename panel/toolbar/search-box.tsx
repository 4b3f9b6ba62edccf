import { Search as SearchIcon } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { componentTotals } from '../../src/analysis/components.ts';
import { countOf, formatCount } from '../../src/analysis/format.ts';
import type { TimeRange } from '../../src/analysis/range.ts';
import type { Session } from '../../src/session/model.ts';
import { useCurrent } from '../store/current.ts';
import { type Search, searchOf } from '../store/search.ts';
import { select, selectedType, useRange, useView } from '../store/view.ts';
import { MOD } from '../ui/keys.ts';

export const SEARCH_BOX_ID = 'search';

/** The matching component types that rendered in the range, costliest first. */
function matchesOf(
  session: Session,
  search: Search,
  range?: TimeRange,
): { types: number[]; renders: number } {
  const rows = componentTotals(session, range).filter(({ type }) => search.types[type]);
  return { types: rows.map(({ type }) => type), renders: rows.reduce((sum, row) => sum + row.renders, 0) };
}

export function SearchBox(): ReactNode {
  const { session } = useCurrent();
  const text = useView((view) => view.search);
  const range = useRange();
  const selection = useView((view) => view.selection);
  const search = session && searchOf(session, text);
  const found = search && matchesOf(session, search, range);
  const position = found ? found.types.indexOf(selectedType(session, selection)) : -1;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && text) {
      event.preventDefault();
      event.stopPropagation();
      useView.setState({ search: '' });
    }
    if (event.key !== 'Enter' || !found?.types.length || !session) return;
    const next = event.shiftKey ? Math.max(position, 0) - 1 : (position + 1) % found.types.length;
    select(session, { kind: 'component', index: found.types.at(next) as number });
  }

  return (
    <search className="search-box">
      <SearchIcon aria-hidden />
      <input
        id={SEARCH_BOX_ID}
        type="search"
        aria-label="Search"
        placeholder="Search"
        title={`Search by name (${MOD}+F). Enter selects the next component.`}
        autoComplete="off"
        spellCheck={false}
        disabled={!session}
        value={text}
        onChange={({ target }) => useView.setState({ search: target.value })}
        onKeyDown={onKeyDown}
      />
      <output aria-label="Matches">
        {found && (
          <>
            {position !== -1 && `${position + 1} of `}
            {formatCount(found.types.length)}
            <span className="wide-only">
              {found.types.length === 1 ? ' component' : ' components'}, {countOf(found.renders, 'render')}
            </span>
          </>
        )}
      </output>
    </search>
  );
}
