zones:
  - id: 1
    name: TrainingIsle
    file: tutorial_island02
    description: The Training Isle
    type: Outdoor
    safePoint: { x: -10, y: -4.2, z: 200 }
    revivePoints:
      - { name: The landing, x: -10, y: -4.2, z: 200 }

  - id: 2
    name: Antonica
    file: antonica
    description: Antonica
    type: Outdoor
    safePoint: { x: 436.2, y: -37.5, z: 819.6 }

startingZones:
  - { id: 1, zone: TrainingIsle }

variables:
  motd: Welcome to Shardwright.
