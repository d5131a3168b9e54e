/** A Server Component cannot measure, so its scrolling element is always a tab stop. */
export function useScrollFocus(): { tabIndex: number } {
  return { tabIndex: 0 };
}
