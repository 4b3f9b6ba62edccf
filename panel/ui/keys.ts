/** The modifier of the panel's shortcuts, as this platform's users know it. */
export const MOD: string = /Mac/.test(navigator.platform) ? '⌘' : 'Ctrl';

export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.matches('input:not([type="checkbox"]), select, textarea');
}
