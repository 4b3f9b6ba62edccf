import * as v from 'valibot';
import { create } from 'zustand';

const STORAGE_KEY = 'render-profiler:settings';

const milliseconds = v.pipe(v.number(), v.finite(), v.minValue(0));

// Each field falls back alone, so that one bad or missing value leaves the others as the user set them.
const SettingsSchema = v.object({
  slowRenderMs: v.fallback(milliseconds, 16),
  slowHandlerMs: v.fallback(milliseconds, 50),
  previews: v.fallback(v.boolean(), false),
  bodyTimes: v.fallback(v.boolean(), true),
  flashRenders: v.fallback(v.boolean(), false),
  /** Selectors typed into the panel, each timed like an `@profile` rule. */
  selectors: v.fallback(v.array(v.string()), []),
  /** Firefox has a coarse clock on nearly every page, so its banner is closed for good. */
  clockNoteRead: v.fallback(v.boolean(), false),
  collapsedLanes: v.fallback(v.array(v.string()), ['react-timing']),
});
export type Settings = v.InferOutput<typeof SettingsSchema>;

function loadSettings(): Settings {
  try {
    return v.parse(SettingsSchema, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return v.parse(SettingsSchema, {});
  }
}

export const useSettings = create<Settings>(loadSettings);

export function changeSettings(change: Partial<Settings>): void {
  useSettings.setState(change);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(useSettings.getState()));
  } catch {
    // Storage is blocked or full: the setting still holds until the panel closes.
  }
}
