export interface ViewProps {
  /** What the address names within the view. */
  ids: number[];
  theme: string;
  /** Runs a staff command, and tells whether it was accepted. Undefined in a world that stands still. */
  run: ((line: string) => Promise<boolean>) | undefined;
}
