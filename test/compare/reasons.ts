/** Why we leave a field at zero that EQ2Emu sets, by a pattern over `subject.path`. */
export const REASONS = [];
