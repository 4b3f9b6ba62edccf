import { type RefObject, useEffect, useEffectEvent, useRef } from 'react';
import { Surface } from './surface.ts';

/** Paints the canvas that takes the ref: when `paint` is a new function, and when its size or the theme changes. */
export function useSurface(paint: (surface: Surface) => void): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  const request = useRef<() => void>(undefined);
  const paintLatest = useEffectEvent(paint);

  useEffect(() => {
    if (!canvas.current) return;
    const surface = new Surface(canvas.current);
    const stop = new AbortController();
    let frame = 0;
    request.current = () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => surface.begin() && paintLatest(surface));
    };
    surface.watch(request.current, stop.signal);
    return () => {
      stop.abort();
      cancelAnimationFrame(frame);
    };
  }, []);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new function paints a new picture
  useEffect(() => request.current?.(), [paint]);

  return canvas;
}
