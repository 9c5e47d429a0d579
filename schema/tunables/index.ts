import { characterTunables } from "./character.ts";
import { chatTunables } from "./chat.ts";
import { combatTunables } from "./combat.ts";
import { loadingTunables } from "./loading.ts";
import { lobbyTunables } from "./lobby.ts";
import { questTunables } from "./quests.ts";
import { scriptsTunables } from "./scripts.ts";
import { worldTunables } from "./world.ts";

export const TUNABLES = {
  ...worldTunables,
  ...loadingTunables,
  ...lobbyTunables,
  ...characterTunables,
  ...combatTunables,
  ...chatTunables,
  ...questTunables,
  ...scriptsTunables,
};

export type TunableName = keyof typeof TUNABLES;
export type TunableValues = { readonly [Name in TunableName]: (typeof TUNABLES)[Name]["default"] };
