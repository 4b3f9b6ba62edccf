import { type ReactNode, useState, useSyncExternalStore } from 'react';
import { Contacts } from './contacts/contacts.tsx';
import { Gallery } from './gallery/gallery.tsx';
import { Store } from './shop/store.tsx';

const PAGES = { '#shop': 'Shop', '#gallery': 'Gallery', '#contacts': 'Contacts' };

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

export function App(): ReactNode {
  const page = useSyncExternalStore(onHashChange, () => (location.hash in PAGES ? location.hash : '#shop'));
  const [fixed, setFixed] = useState(() => new URLSearchParams(location.search).has('fixed'));

  function switchFix(on: boolean): void {
    setFixed(on);
    history.replaceState(null, '', `${location.pathname}${on ? '?fixed' : ''}${location.hash}`);
  }

  return (
    <>
      <header className="masthead">
        <h1>Kiln</h1>
        <nav>
          {Object.entries(PAGES).map(([hash, title]) => (
            <a key={hash} href={hash} aria-current={hash === page ? 'page' : undefined}>
              {title}
            </a>
          ))}
        </nav>
        {page === '#shop' && (
          <button type="button" role="switch" aria-checked={fixed} onClick={() => switchFix(!fixed)}>
            Fix the slow parts
          </button>
        )}
      </header>
      {page === '#shop' && <Store fixed={fixed} />}
      {page === '#gallery' && <Gallery />}
      {page === '#contacts' && <Contacts />}
    </>
  );
}
