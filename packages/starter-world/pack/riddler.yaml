# A scripted NPC: proximity, dialogue, a typed answer, a timer and a saved variable.
spawns:
  - id: 600
    parent: an islander
    name: Old Nessa
    subtitle: <Riddler>
    script: spawns/old-nessa.lua

placements:
  - { id: 600, zone: TrainingIsle, spawns: Old Nessa, x: -19, y: -4.2, z: 192, heading: 250 }
