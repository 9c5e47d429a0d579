import type { Packet, Values } from "@shardwright/codec";
import { characterPet, petOptions } from "@shardwright/schema/layouts/groups";
import type { PetView } from "@shardwright/schema/messages/pets";
import { type Baseline, isClassic, packChanges } from "./blocks.ts";
import { NOBODY } from "./combat.ts";
import { type Client, defineWire } from "./define.ts";
import { patchSheet } from "./sheet.ts";

const MOVEMENT = { staying: 1, following: 2 };
const GUARDS = { owner: 1, self: 2 };
const COMBAT_PET = 1;
const NO_PET = { spawnId2: NOBODY, noPet: "No Pet" };

const createPetBlock = (): Baseline => ({});

function fieldsOf(pet: PetView) {
  const [health, power] = [pet.health / pet.maxHealth, pet.maxPower > 0 ? pet.power / pet.maxPower : 0];
  return {
    ...{ spawnId: pet.spawn, spawnId2: pet.spawn, name: pet.name, unknown5: 255 },
    ...{ currentHp: pet.health, maxHp: pet.maxHealth, baseHp: pet.maxHealth },
    ...{ currentPower: pet.power, maxPower: pet.maxPower, basePower: pet.maxPower },
    ...{ currentPower3: pet.power, maxPower3: pet.maxPower },
    ...{ healthPctBar: health, healthPctTooltip: health, powerPctBar: power, powerPctTooltip: power },
    movement: pet.staying ? MOVEMENT.staying : MOVEMENT.following,
    behavior: (pet.guardsOwner ? GUARDS.owner : 0) | (pet.guardsSelf ? GUARDS.self : 0),
  } satisfies Values<typeof characterPet>;
}

/** Every client has the pet on its sheet, and those after 561 have a packet for it as well. */
function showPet(pet: PetView | undefined, client: Client): Packet | undefined {
  const fields = pet && fieldsOf(pet);
  patchSheet(client, {
    petId: pet?.spawn ?? NOBODY,
    petName: pet?.name ?? NO_PET.noPet,
    petHealthPct: fields?.healthPctBar ?? 0,
    petPowerPct: fields?.powerPctBar ?? 0,
    petMovement: fields?.movement ?? 0,
    petBehavior: fields?.behavior ?? 0,
  });
  const { codec } = client;
  if (isClassic(codec)) return undefined;
  const changes = packChanges(client.state(createPetBlock), codec.write(characterPet, fields ?? NO_PET));
  return changes && codec.packet("OP_CharacterPet", Buffer.concat([changes, Buffer.alloc(4)]));
}

export const petsWire = defineWire({
  encode: {
    petOptions({ pet }, codec) {
      if (!codec.has(petOptions)) return undefined;
      const guards = { protectMaster: pet.guardsOwner, protectSelf: pet.guardsSelf };
      return codec.encode(petOptions, {
        ...guards,
        petName: pet.name,
        stayFollowToggle: !pet.staying,
        petType: COMBAT_PET,
      });
    },
  },
  encodeEach: { petWindow: ({ pet }, client) => showPet(pet, client) },
});
