import { configure, getDependencyTree, makeAutoObservable, onBecomeObserved } from 'mobx';
import { observer } from 'mobx-react-lite';
import { mount } from 'test-app/mount';

// Each of these warns of a read that no reaction made.
configure({ enforceActions: 'always', computedRequiresReaction: true, observableRequiresReaction: true });

const counts = { computed: 0, observed: 0, renders: 0 };

class Cart {
  items = [{ price: 2 }];
  tags = new Map([['colour', 'red']]);
  unused = { deep: [1, 2, 3] };
  constructor() {
    makeAutoObservable(this);
    onBecomeObserved(this, 'unused', () => counts.observed++);
  }
  get total() {
    counts.computed++;
    return this.items.reduce((sum, { price }) => sum + price, 0);
  }
  add() {
    this.items = [...this.items, { price: 3 }];
    this.tags = new Map([['colour', 'red']]);
  }
}

const Summary = observer(function Summary({ cart }: { cart: Cart; items: unknown; tags: unknown }) {
  counts.renders++;
  return <output>{cart.total}</output>;
});

const Shop = observer(function Shop({ cart }: { cart: Cart }) {
  return (
    <button type="button" onClick={() => cart.add()}>
      <Summary cart={cart} items={cart.items} tags={cart.tags} />
    </button>
  );
});

const cart = new Cart();
mount(<Shop cart={cart} />);
Object.assign(window, {
  report: () => ({ ...counts, dependencies: getDependencyTree(cart, 'total').dependencies?.length }),
});
