import { clip } from '../clip.ts';
import { type Fiber, MEMO_WRAPPER } from './fiber.ts';

/** Numbers mounted components. React keeps two fibers for each, and takes turns. */
export class Instances {
  /** Called once for each new instance that has a key. */
  onKey: ((instance: number, key: string) => void) | undefined;
  readonly #ids = new WeakMap<Fiber, number>();
  #count = 0;

  find(fiber: Fiber): number | undefined {
    return this.#ids.get(fiber) ?? (fiber.alternate === null ? undefined : this.#ids.get(fiber.alternate));
  }

  /** `isMount` spares the search. */
  idOf(fiber: Fiber, isMount: boolean): number {
    return (isMount ? undefined : this.find(fiber)) ?? this.#add(fiber);
  }

  #add(fiber: Fiber): number {
    const id = this.#count++;
    this.#ids.set(fiber, id);
    const key = fiber.key ?? (fiber.return?.tag === MEMO_WRAPPER ? fiber.return.key : null);
    if (typeof key === 'string') this.onKey?.(id, clip(key));
    return id;
  }
}
