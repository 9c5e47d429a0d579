import type { BotCrowd } from "../../src/shapes.ts";
import { request } from "../server.ts";

const BATCH = 25;

interface BotsProps {
  crowd: BotCrowd;
  onChange(): void;
  onRefused(action: string, cause: string): void;
}

export function Bots({ crowd: { wanted, most }, onChange, onRefused }: BotsProps) {
  const set = (count: number) =>
    request("bots", { count }).then(onChange, (error: Error) => onRefused("Bots", error.message));
  return (
    <div class="actions">
      {wanted > 0 && (
        <button type="button" onClick={() => set(0)}>
          Remove {wanted} bots
        </button>
      )}
      <button
        type="button"
        class="primary"
        disabled={wanted >= most}
        onClick={() => set(Math.min(most, wanted + BATCH))}
      >
        Add {BATCH} bots
      </button>
    </div>
  );
}
