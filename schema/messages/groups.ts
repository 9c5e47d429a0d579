import type { SpawnId } from "../spawn.ts";

export const GROUP_SIZE = 6;

export interface GroupMemberView {
  name: string;
  level: number;
  raceId: number;
  classId: number;
  zoneName: string;
  /** 0 unless the member is in the viewer's zone. */
  spawn: SpawnId;
  pet: SpawnId;
  health: number;
  maxHealth: number;
  power: number;
  maxPower: number;
}

export type GroupsRequest = { type: "groupOptionsWanted" };

export type GroupsMessage =
  | { type: "groupOptions"; splitCoin: boolean }
  | { type: "groupInvitation"; from: string }
  /** The other members; `leader` is a place in that list, or -1 for the viewer. */
  | { type: "groupWindow"; members: readonly GroupMemberView[]; leader: number };
