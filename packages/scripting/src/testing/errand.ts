import { contentFrom } from "@shardwright/content";
import { coinOf } from "@shardwright/systems/character/coin";
import { strike } from "@shardwright/systems/combat/damage";
import { swapContent } from "@shardwright/systems/game";
import { countItem } from "@shardwright/systems/items/holdings";
import { MEADOW } from "@shardwright/systems/testing/scenario";
import { spawn } from "../types.ts";
import { createStage, withScripts } from "./stage.ts";

export const [GIVER, RAT, BAT] = [1, 2, 3];
export const [CHEESE, SWORD, SHIELD] = [11, 12, 13];

/** Kill two rats, then talk to the giver. */
export const RATS = `
function Init(Quest)
  AddQuestStepKill(Quest, 1, "Kill rats", 2, 100, "Vermin", 0, ${RAT})
  AddQuestStepCompleteAction(Quest, 1, "Killed")
end
function Killed(Quest, Giver, Player)
  UpdateQuestTaskGroupDescription(Quest, 1, "They are dead")
  AddQuestStepChat(Quest, 2, "Report", 1, "Back", 0, ${GIVER})
  AddQuestStepCompleteAction(Quest, 2, "Done")
end
function Done(Quest, Giver, Player) GiveQuestReward(Quest, Player) end
function Reload(Quest, Giver, Player, Step) if Step == 1 then Killed(Quest, Giver, Player) end end`;

/** Ann beside a giver, rats and a bat, in a world whose quest 1 has the script `source` and the fields `quest`. */
export async function createErrand({ source = RATS, quest = {}, pack = {}, ann: fields = {}, ...options } = {}) {
  const kinds = [GIVER, RAT, RAT, RAT, BAT];
  const definitions = {
    zones: [MEADOW],
    spawns: [
      { id: GIVER, name: "giver", showCommandIcon: true },
      { id: RAT, name: "rat", attackable: true, look: { race: 13 } },
      { id: BAT, name: "bat", attackable: true },
    ],
    placements: kinds.map((kind, at) => ({ id: at + 1, zone: 1, spawns: [{ spawn: kind }], x: 2 })),
    items: Object.entries({ cheese: CHEESE, sword: SWORD, shield: SHIELD }).map(([name, id]) => ({ id, name })),
    quests: [{ id: 1, name: "Errand", script: "errand.lua", ...quest }],
    ...pack,
  };
  let [lua, edits, snippets] = [{ "errand.lua": source }, {}, 0];
  const stage = await createStage({ lua, pack: definitions, ...options });
  const { world } = stage;
  const ann = stage.join({ name: "Ann", ...fields });
  const errand = {
    ...stage,
    ann,
    /** Runs Lua in which `Player` and `Giver` are set, and settles. */
    run(code, player = ann) {
      const handles = [player.eid, stage.spawnsNamed("giver")[0]].map((eid) => spawn.to(world, eid));
      const path = `snippet-${++snippets}.lua`;
      const sources = { ...lua, [path]: `function run(Player, Giver) ${code} end` };
      swapContent(world, contentFrom(withScripts({ ...definitions, ...edits }, sources)), {});
      const { status, value } = stage.call(path, "run", ...handles);
      if (status !== "done") throw new Error(stage.errors().join("\n"));
      stage.settle();
      return value;
    },
    accept(player = ann) {
      errand.run("OfferQuest(Giver, Player, 1)", player);
      return player.command("/q_accept_pending_quest 1");
    },
    slay(name, player = ann) {
      const victim = stage.spawnsNamed(name).find((eid) => !world.components.Spawn[eid].info.dead);
      strike(world, { attacker: player.eid, victim, amount: 1e6, damageType: "crushing", outcome: "hit" });
      stage.settle();
    },
    /** The quest as the journal shows it when it is clicked. */
    details(player = ann) {
      player.take("questDetails");
      player.request({ type: "inspectQuest", questId: 1 });
      return player.take("questDetails")[0]?.quest;
    },
    /** What Ann was last told of her regard for the first spawn of that name. */
    regardOf(name) {
      const { id } = world.components.Spawn[stage.spawnsNamed(name)[0]];
      for (const { spawn, regard } of ann.take("regardChanged")) regards.set(spawn, regard);
      return regards.get(id);
    },
    has: (item, player = ann) => countItem(world, player.eid, item),
    coin: (player = ann) => coinOf(world, player.eid),
    edit(changes, script) {
      [lua, edits] = [{ "errand.lua": script }, changes];
      stage.reload(withScripts({ ...definitions, ...edits }, lua));
    },
    /** Another world on this one's store, as after a crash: nothing is saved on the way out. */
    crash: () =>
      createErrand({ source, quest, pack, ...options, store: Object.assign(stage.store, { isDown: false }) }),
  };
  const regards = new Map();
  return errand;
}
