import { amount } from "./tunable.ts";

export const worldTunables = {
  "Player.SaveSeconds": amount(5, "How often a changed position and the like are stored.", 1, 60),
  "World.PlayerCampedTimer": amount(20, "Seconds that camping takes.", 0, 600),
  "World.GMCampedTimer": amount(1, "Seconds that camping takes for staff.", 0, 600),
  "World.LoadingSeconds": amount(180, "A client that takes longer to change zone or to load is logged out.", 1),
  "World.StorageStallSeconds": amount(2, "After a save has waited this long, actions that need one are refused.", 0.1),
  "Expansion.GlobalExpansionFlag": amount(0, "Bits of the expansions whose spawns are present; 0 is all.", 0, 2 ** 32),
  "Expansion.GlobalHolidayFlag": amount(0, "Bits of the holidays whose spawns are present; 0 is all.", 0, 2 ** 32),
  "World.DawnHour": amount(8, "The hour of Norrath's day at which night ends.", 0, 24),
  "World.DuskHour": amount(20, "The hour at which night begins.", 0, 24),
  "Zone.SleepSeconds": amount(120, "How long an empty zone stays loaded."),
  "Zone.SpawnsPerTick": amount(
    100,
    "How many placements or spawns the loading or closing zones handle in one tick.",
    1,
  ),
  "Zone.ViewDistance": amount(250, "Spawns come into view within this many metres.", 1, 5000),
  "Zone.ViewMargin": amount(50, "Spawns leave view this many metres further out.", 0, 5000),
  "Spawn.HailDistance": amount(5, "Metres within which a hail is answered."),
  "Spawn.HailMovementPause": amount(5000, "Milliseconds that a hailed NPC stands still."),
  "Spawn.UseDistance": amount(15, "Metres within which doors and transporters work, unless they say otherwise."),
  "Spawn.DoorSpeed": amount(4, "Metres a second at which doors and lifts slide.", 0.1),
  "Spawn.RecentTrips": amount(10, "How many of a character's last destinations are kept for menus.", 0, 100),
  "Spawn.ColorSpread": amount(30, "How far the channels of a random colour lie from its base.", 0, 255),
};
