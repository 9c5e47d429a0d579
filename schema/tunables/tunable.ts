export type TunableValue = number | boolean | string;

/** A number or switch that designers may set, named `Category.Name` (SC-1). */
export interface Tunable<Value extends TunableValue = TunableValue> {
  readonly default: Value;
  readonly description: string;
  readonly min?: number;
  readonly max?: number;
  /** Never shown, logged or recorded. */
  readonly secret?: boolean;
}

export const amount = (value: number, description: string, min = 0, max = 1e9): Tunable<number> => ({
  default: value,
  description,
  min,
  max,
});
export const toggle = (value: boolean, description: string): Tunable<boolean> => ({ default: value, description });
export const text = (value: string, description: string): Tunable<string> => ({ default: value, description });
export const secret = (description: string): Tunable<string> => ({ default: "", description, secret: true });
