# A line of three quests, given by Keeper Marlin. Their steps are in scripts/quests.
quests:
  - id: 300
    name: Finding Your Feet
    type: Hallmark
    category: The Training Isle
    description: Keeper Marlin wants me to learn where the gate is before I learn what lies beyond it.
    completedText: I have found the gate, and my way back.
    giver: Keeper Marlin
    rewards: { coin: 25, xp: 100 }
    script: quests/finding-your-feet.lua

  - id: 301
    name: Crabs in the Kale
    type: The Training Isle
    category: The Training Isle
    description: Rock crabs are stripping the sea kale that Keeper Marlin lives on.
    completedText: The kale has a chance now, and the keeper has his supper.
    giver: Keeper Marlin
    shareable: 3
    requires: { quests: [Finding Your Feet] }
    rewards:
      xp: 250
      choices: [{ item: a keeper's oilskin }, { item: a keeper's boathook }]
    script: quests/crabs-in-the-kale.lua

  - id: 302
    name: The Drowned Lantern
    type: The Training Isle
    category: The Training Isle
    level: 2
    description: A gale took the harbour's lantern, and the ferry dares not cross at night without it.
    completedText: The harbour has its light again.
    giver: Keeper Marlin
    requires: { quests: [Crabs in the Kale] }
    rewards:
      coin: 150
      xp: 400
      items: [{ item: a sea-glass charm }]
    script: quests/the-drowned-lantern.lua

items:
  - {
      id: 300,
      name: a keeper's oilskin,
      type: armor,
      icon: 61,
      slots: [3],
      price: 40,
      stats: { mitigation: 24, sta: 1 },
    }
  - id: 301
    name: a keeper's boathook
    type: weapon
    icon: 82
    slots: [0, 1]
    skills: [Slashing]
    weight: 30
    price: 40
    weapon: { minDamage: 6, maxDamage: 12, delaySeconds: 1.6 }
  - { id: 302, name: a sea-glass charm, icon: 302, tier: 3, slots: [9, 10], price: 60, stats: { agi: 2 } }

spawns:
  - { id: 300, parent: an islander, name: Keeper Marlin, subtitle: <Lightkeeper>, script: spawns/keeper-marlin.lua }
  - id: 301
    kind: object
    name: a drowned lantern
    showCommandIcon: true
    verbs: [{ label: Pick up, command: pick up }]
    look: { model: 1, size: 16 }
    script: spawns/drowned-lantern.lua

placements:
  - { id: 300, zone: TrainingIsle, spawns: Keeper Marlin, x: -7, y: -4.2, z: 195, heading: 120 }
  - { id: 301, zone: TrainingIsle, spawns: a drowned lantern, x: -17, y: -4.2, z: 214 }
