import type { CaptureOptions, ComponentRef } from '../src/capture/api.ts';

/** `Symbol.for` keys on a frame's global, by which scripts that were injected apart find each other. */
export const KEYS = {
  hook: 'render-profiler.hook',
  agent: 'render-profiler.agent',
  relay: 'render-profiler.relay',
  options: 'render-profiler.options',
} as const;

export interface Fetcher {
  fetchText(url: string, maxBytes: number): Promise<string>;
}

export interface OverlayRequest {
  outline: ComponentRef[];
  flash: boolean;
}

/** In the page's own world, where the page can call it, or replace it, at will. */
export interface Agent extends Fetcher {
  /** Whether a live relay holds its wire. */
  linked(): boolean;
  awaitRelay(): void;
  /** Lapses unless it is repeated. */
  show(request: OverlayRequest): void;
  functionOf(component: ComponentRef): unknown;
}

/** In the isolated world. */
interface Relay extends Fetcher {
  busy(): boolean;
}

interface Globals {
  agent: Agent;
  relay: Relay;
  options: CaptureOptions;
}

export function readGlobal<Key extends keyof Globals>(key: Key): Globals[Key] | undefined {
  return Reflect.get(globalThis, Symbol.for(KEYS[key]));
}

export function writeGlobal<Key extends keyof Globals>(key: Key, value: Globals[Key]): void {
  Object.defineProperty(globalThis, Symbol.for(KEYS[key]), { value, configurable: true });
}
