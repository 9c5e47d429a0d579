# Starting gear, a shop, and collections with their shinies and collector.
skills:
  - { id: 418532101, name: Slashing, shortName: slashing, type: 1, description: Fighting with a blade. }
  - { id: 609880714, name: Defense, shortName: defense, type: 3, description: Keeping out of a blow's way. }
  - { id: 1048513601, name: Gathering, shortName: gathering, type: 6, description: Finding useful plants. }

startingSkills:
  - { id: 100, skill: Slashing, value: 5 }
  - { id: 101, skill: Defense, value: 5 }
  - { id: 102, skill: Gathering }

items:
  - { id: 100, name: a canvas satchel, type: bag, icon: 2, bagSlots: 12, weight: 5, price: 20 }
  - id: 101
    name: a practice sword
    type: weapon
    icon: 80
    slots: [0, 1]
    skills: [Slashing]
    weight: 30
    price: 5
    weapon: { minDamage: 4, maxDamage: 9, delaySeconds: 1.6 }
  - { id: 102, name: a padded vest, type: armor, icon: 60, slots: [3], weight: 20, price: 5, stats: { mitigation: 10 } }
  - id: 103
    name: a ferryman's cutlass
    type: weapon
    description: It has cut more rope than foes.
    icon: 81
    tier: 3
    level: 2
    slots: [0, 1]
    skills: [Slashing]
    weight: 35
    price: 120
    stats: { str: 2 }
    weapon: { minDamage: 7, maxDamage: 14, delaySeconds: 1.6 }
  - { id: 104, name: a driftwood buckler, type: shield, icon: 40, slots: [1], price: 30, stats: { mitigation: 15 } }
  - { id: 105, name: sea kale, icon: 200, stackSize: 20, weight: 1, price: 2 }
  - { id: 110, name: a striped cockle, icon: 468, stackSize: 20, price: 3, collectable: true }
  - { id: 111, name: a spiral whelk, icon: 469, stackSize: 20, price: 3, collectable: true }
  - { id: 112, name: a pearly limpet, icon: 470, stackSize: 20, price: 3, collectable: true }
  - { id: 113, name: a shard of sea ice, icon: 471, stackSize: 20, price: 3, collectable: true }
  - { id: 120, name: a beachcomber's pack, type: bag, icon: 3, tier: 3, bagSlots: 16, price: 100 }
  - {
      id: 121,
      name: a coral ring,
      icon: 300,
      tier: 3,
      slots: [9, 10],
      price: 50,
      flags: [attuneable],
      stats: { sta: 3 },
    }
  - {
      id: 122,
      name: a pearl ring,
      icon: 301,
      tier: 3,
      slots: [9, 10],
      price: 50,
      flags: [attuneable],
      stats: { wis: 3 },
    }

startingItems:
  - { id: 100, item: a canvas satchel }
  - { id: 101, item: a practice sword, equipped: true }
  - { id: 102, item: a padded vest, equipped: true }

startingQuickbar:
  - { id: 100, slot: 0, type: 4, text: attack }

merchants:
  - id: 100
    name: Shore goods
    items:
      - { item: a canvas satchel, price: 40 }
      - { item: a driftwood buckler, price: 60 }
      - { item: a ferryman's cutlass, price: 240, stock: 5 }
      - { item: sea kale, price: 4 }

collections:
  - id: 1
    name: Shells of the Shore
    category: The Training Isle
    pieces: [a striped cockle, a spiral whelk, a pearly limpet]
    rewards:
      coin: 250
      xp: 600
      items: [{ item: a beachcomber's pack }]
      choices: [{ item: a coral ring }, { item: a pearl ring }]
  - id: 2
    name: Winter Tides
    category: Seasonal
    season: { start: 12-01, end: 02-29 }
    pieces: [a pearly limpet, a shard of sea ice]
    rewards: { coin: 100, xp: 200 }

groundTables:
  - id: 100
    name: Shore shinies
    items:
      - { item: a striped cockle, weight: 3 }
      - { item: a spiral whelk, weight: 3 }
      - { item: a pearly limpet, weight: 3 }
      - { item: a shard of sea ice }
  - { id: 101, name: Shore plants, chanceOfThree: 20, items: [{ item: sea kale }] }

spawns:
  - id: 100
    parent: an islander
    name: Maddy Tallow
    subtitle: <General Goods>
    merchant: { stock: Shore goods }
    verbs:
      - { label: Buy from Merchant, command: frommerchant }
      - { label: Sell to Merchant, command: tomerchant }
  - { id: 101, parent: an islander, name: Old Perrin, subtitle: <Collector>, collector: true }
  - id: 102
    kind: ground
    name: "?"
    look: { model: 2244, size: 32 }
    showCommandIcon: true
    handIcon: 1
    verbs: [{ label: collect, command: gather, distance: 5 }]
    ground: { table: Shore shinies }
  - id: 103
    parent: 102
    name: a clump of sea kale
    verbs: [{ label: Gather, command: gather, distance: 5 }]
    ground: { table: Shore plants, skill: gathering, harvests: 3 }

placements:
  - { id: 100, zone: TrainingIsle, spawns: Maddy Tallow, x: -14, y: -4.2, z: 201, heading: 270 }
  - { id: 101, zone: TrainingIsle, spawns: Old Perrin, x: -6, y: -4.2, z: 198, heading: 90 }
  - { id: 102, zone: TrainingIsle, spawns: 102, x: -8, y: -4.2, z: 198, respawnSeconds: 20 }
  - { id: 103, zone: TrainingIsle, spawns: 102, x: -13, y: -4.2, z: 208, respawnSeconds: 20 }
  - { id: 104, zone: TrainingIsle, spawns: 102, x: -7, y: -4.2, z: 191, respawnSeconds: 20 }
  - { id: 105, zone: TrainingIsle, spawns: 102, x: -13, y: -4.2, z: 187, respawnSeconds: 20 }
  - { id: 106, zone: TrainingIsle, spawns: a clump of sea kale, x: -12, y: -4.2, z: 202, respawnSeconds: 60 }
