import { Profiler, type ReactNode, useState } from 'react';
import { PRODUCTS, type Product } from '../catalogue.ts';
import { monitor } from '../monitor.ts';
import './gallery.css';

const STYLES = { light: 'GalleryLight', heavy: 'GalleryHeavy' };
type Style = keyof typeof STYLES;

function Exhibit({ product }: { product: Product }): ReactNode {
  return (
    <li style={{ color: product.colour }}>
      <svg className="pot" viewBox="0 0 48 48" aria-hidden="true">
        <path d={product.outline} />
      </svg>
      <h3>{product.name}</h3>
      <p>
        Each {product.name.toLowerCase()} is thrown on the wheel from speckled stoneware, trimmed when leather
        hard, dipped in glaze and fired twice. Number {product.id + 1} sat on shelf {(product.id % 7) + 1} of
        the kiln, where the flame leaves its own marks, so no two pieces come out quite alike.
      </p>
    </li>
  );
}

/** React does the same work for both styles. Only the stylesheet differs. */
function ProductGallery({ style }: { style: Style }): ReactNode {
  return (
    <ul className={`product-gallery ${style}`}>
      {PRODUCTS.map((product) => (
        <Exhibit key={product.id} product={product} />
      ))}
    </ul>
  );
}

export function Gallery(): ReactNode {
  const [shown, setShown] = useState<Style>();
  return (
    <main>
      <p className="hint">
        Record, then switch between the styles a few times. React takes as long for one as for the other, and
        the <code>@profile</code> rules in <code>profile.css</code> show what the browser takes.
      </p>
      <div className="toolbar">
        <button type="button" aria-pressed={shown === 'light'} onClick={() => setShown('light')}>
          Light style
        </button>
        <button type="button" aria-pressed={shown === 'heavy'} onClick={() => setShown('heavy')}>
          Heavy style
        </button>
      </div>
      {shown && (
        <Profiler key={shown} id={STYLES[shown]} onRender={monitor.onRender}>
          <ProductGallery style={shown} />
        </Profiler>
      )}
    </main>
  );
}
