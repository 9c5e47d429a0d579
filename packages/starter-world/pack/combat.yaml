# What there is to fight on the Training Isle, and what to fight it with.
factions:
  - { id: 1, name: Hostile to all }
  - id: 200
    name: The Harbour Watch
    type: Training Isle
    description: They keep the landing safe.
    standing: 10000
    gain: 100
    loss: 500
  - id: 201
    name: The Wrackpickers
    type: Training Isle
    description: Goblins who live off what the sea wrecks.
    standing: -45000
    loss: 100
    enemies: [The Harbour Watch]

abilities:
  - id: 200
    name: Heavy Blow
    description: A slow, hard strike.
    kind: art
    icon: 302
    backdrop: 315
    visual: 51
    power: 5
    castSeconds: 0.5
    recastSeconds: 8
    range: 5
    interruptible: false
    castWhileMoving: true
    effects: [{ type: damage, min: 6, max: 10, perLevel: 2, damageType: crushing }]
    classes: [{ class: Fighter }]
  - id: 201
    name: Goad
    description: Turns an enemy's anger on you.
    kind: art
    icon: 289
    backdrop: 315
    visual: 61
    power: 3
    recastSeconds: 8
    range: 15
    castWhileMoving: true
    effects: [{ type: taunt, min: 30, max: 40, perLevel: 10 }]
    classes: [{ class: Fighter, level: 2 }]
  - id: 202
    name: Braced Stance
    description: You take less from blows for as long as you hold it.
    kind: art
    icon: 146
    backdrop: 314
    visual: 54
    target: self
    toggle: true
    recastSeconds: 5
    effects: [{ type: stat, stat: mitigation, amount: 60 }]
    classes: [{ class: Fighter, level: 3 }]

  - id: 210
    name: Rebuke
    description: Strikes an enemy with holy light.
    icon: 152
    backdrop: 315
    visual: 63
    power: 6
    castSeconds: 1.5
    recastSeconds: 3
    range: 30
    effects: [{ type: damage, min: 5, max: 8, perLevel: 2, damageType: divine }]
    classes: [{ class: Priest }]
  - id: 211
    name: Mend Wounds
    description: Heals a friend at once, and a little more over time.
    icon: 158
    backdrop: 316
    visual: 53
    target: friend
    power: 8
    castSeconds: 2
    recastSeconds: 5
    range: 20
    durationSeconds: 6
    effects:
      - { type: heal, min: 10, max: 14, perLevel: 4 }
      - { type: heal, min: 2, perLevel: 1, everySeconds: 2 }
    classes: [{ class: Priest, level: 2 }]
  - id: 212
    name: Harbour Blessing
    description: Makes your whole group hardier.
    icon: 146
    backdrop: 314
    visual: 54
    target: group
    power: 10
    castSeconds: 3
    recastSeconds: 10
    durationSeconds: 900
    effects: [{ type: stat, stat: health, amount: 20 }]
    classes: [{ class: Priest, level: 3 }]

  - id: 220
    name: Spark
    description: Throws a bolt of raw magic.
    icon: 161
    backdrop: 315
    visual: 18
    power: 6
    castSeconds: 1.5
    recastSeconds: 2
    range: 35
    effects: [{ type: damage, min: 7, max: 11, perLevel: 3, damageType: magic }]
    classes: [{ class: Mage }]
  - id: 221
    name: Tangling Kelp
    description: Holds an enemy where it stands.
    icon: 52
    backdrop: 315
    visual: 170
    power: 5
    castSeconds: 1
    recastSeconds: 15
    range: 25
    durationSeconds: 8
    effects: [{ type: root }]
    classes: [{ class: Mage, level: 2 }]
  - id: 222
    name: Call of the Tide
    description: Summons a crab that fights for you.
    icon: 168
    backdrop: 314
    visual: 35
    target: self
    power: 15
    castSeconds: 2
    recastSeconds: 20
    effects: [{ type: summon, npc: a tide servant }]
    classes: [{ class: Mage, level: 3 }]

  - id: 230
    name: Swift Jab
    description: A quick thrust.
    kind: art
    icon: 338
    backdrop: 315
    visual: 254
    power: 4
    recastSeconds: 6
    range: 5
    castWhileMoving: true
    effects: [{ type: damage, min: 5, max: 9, perLevel: 2, damageType: piercing }]
    classes: [{ class: Scout }]
  - id: 231
    name: Open Wound
    description: A cut that goes on bleeding.
    kind: art
    icon: 345
    backdrop: 315
    visual: 352
    power: 7
    recastSeconds: 15
    range: 5
    durationSeconds: 12
    castWhileMoving: true
    effects: [{ type: damage, min: 2, perLevel: 0.5, everySeconds: 3 }]
    classes: [{ class: Scout, level: 2 }]
  - id: 232
    name: Low Blow
    description: Stuns an enemy for a moment.
    kind: art
    icon: 217
    backdrop: 315
    visual: 444
    power: 5
    recastSeconds: 20
    range: 5
    durationSeconds: 4
    castWhileMoving: true
    effects: [{ type: stun }]
    classes: [{ class: Scout, level: 3 }]

abilityLists:
  - id: 200
    name: Wrackpicker hexes
    abilities:
      - { ability: Tangling Kelp, onAggro: true }
      - { ability: Mend Wounds }
      - { ability: Spark }

items:
  - { id: 200, name: a crab claw, icon: 471, stackSize: 20, weight: 1, price: 12 }
  - { id: 201, name: a wolf pelt, icon: 60, stackSize: 20, weight: 5, price: 40 }
  - id: 202
    name: a wrecker's hatchet
    type: weapon
    icon: 40
    tier: 3
    slots: [0]
    weight: 25
    price: 150
    weapon: { minDamage: 5, maxDamage: 12, delaySeconds: 2 }

lootTables:
  - { id: 200, name: Crab loot, minCoin: 2, maxCoin: 8, drops: [{ item: a crab claw }] }
  - { id: 201, name: Wolf loot, coinChance: 0, drops: [{ item: a wolf pelt, chance: 60 }] }
  - { id: 202, name: Wrackpicker loot, minCoin: 15, maxCoin: 60, drops: [{ item: a wrecker's hatchet, chance: 20 }] }

spawns:
  - id: 200
    name: a rock crab
    attackable: true
    showLevel: true
    showCommandIcon: true
    verbs: [{ label: attack, command: attack, distance: 300 }]
    attackType: 1
    look: { model: 211, size: 20 }
    lootTables: [Crab loot]
  - id: 201
    parent: a rock crab
    name: a dune wolf
    level: 2
    maxLevel: 4
    attackType: 2
    look: { model: 216, size: 22 }
    lootTables: [Wolf loot]
  - id: 202
    parent: a rock crab
    name: a Wrackpicker raider
    level: 4
    difficulty: 5
    faction: The Wrackpickers
    aggroRadius: 8
    attackType: 0
    look: { model: 145, size: 28 }
    lootTables: [Wrackpicker loot]
  - id: 203
    parent: a Wrackpicker raider
    name: a Wrackpicker hexer
    strategy: offensive
    castChance: 25
    abilityLists: [Wrackpicker hexes]
  - { id: 204, name: a tide servant, showLevel: true, attackType: 1, look: { model: 211, size: 30 } }

placements:
  - { id: 200, zone: TrainingIsle, spawns: a rock crab, x: -2, y: -4.2, z: 206, respawnSeconds: 15 }
  - { id: 201, zone: TrainingIsle, spawns: a rock crab, x: 0, y: -4.2, z: 200, respawnSeconds: 15 }
  - { id: 202, zone: TrainingIsle, spawns: a rock crab, x: -18, y: -4.2, z: 208, respawnSeconds: 15 }
  - { id: 203, zone: TrainingIsle, spawns: a rock crab, x: -19, y: -4.2, z: 194, respawnSeconds: 15 }
  - {
      id: 204,
      zone: TrainingIsle,
      spawns: a dune wolf,
      x: -4,
      y: -4.2,
      z: 168,
      respawnSeconds: 30,
      wander: { radius: 3 },
    }
  - {
      id: 205,
      zone: TrainingIsle,
      spawns: a dune wolf,
      x: -16,
      y: -4.2,
      z: 166,
      respawnSeconds: 30,
      wander: { radius: 3 },
    }
  - {
      id: 206,
      zone: TrainingIsle,
      spawns: a Wrackpicker raider,
      x: -8,
      y: -4.2,
      z: 146,
      groups: [200],
      respawnSeconds: 90,
    }
  - {
      id: 207,
      zone: TrainingIsle,
      spawns: a Wrackpicker raider,
      x: -12,
      y: -4.2,
      z: 146,
      groups: [200],
      respawnSeconds: 90,
    }
  - {
      id: 208,
      zone: TrainingIsle,
      spawns: a Wrackpicker hexer,
      x: -10,
      y: -4.2,
      z: 143,
      groups: [200],
      respawnSeconds: 90,
    }
