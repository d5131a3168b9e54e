/** Every string that Lacquer shows or announces. Each default stands where it is used, so an app ships only those it needs. */
export interface ThemeMessages {
  /**
   * Name of an icon button that closes a popup.
   * @default 'Close'
   */
  close?: string;
  /**
   * Name of a spinner.
   * @default 'Loading'
   */
  loading?: string;
}
