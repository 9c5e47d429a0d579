# The people and things around the spot where new characters arrive.
spawns:
  - id: 1
    name: an islander
    level: 10
    class: Commoner
    showCommandIcon: true
    verbs:
      - { label: hail, command: hail }
    look: { race: 9, gender: 1, model: 134, size: 32, hair: 1133, chest: 5533, legs: 5534 }

  - id: 2
    parent: an islander
    name: Harbourmaster Quill
    subtitle: <Harbourmaster>

  - id: 3
    parent: an islander
    name: Brunna Deepdelve
    languages: [Dwarven]
    look: { race: 2, gender: 2, model: 109, hair: 1136 }

  - id: 4
    parent: an islander
    name: Watchman Tolliver
    subtitle: <Guard>
    level: 20
    class: Guardian

  - id: 5
    name: a shore crab
    level: 1
    look: { model: 211, size: 22 }
    sizeOffset: 4

  - id: 6
    kind: object
    name: a sea chest
    look: { model: 1, size: 32 }

  - id: 7
    kind: sign
    name: a signpost
    showCommandIcon: true
    look: { model: 1714, size: 32 }
    sign:
      title: The Training Isle
      description: The ferry to Antonica leaves from the shore.

  - id: 8
    kind: widget
    name: a gate
    showName: false
    showCommandIcon: true
    verbs:
      - { label: Use, command: use }
    widget:
      type: door
      origin: { x: -10, y: -4.2, z: 176 }
      includeHeading: true
      closedHeading: 180
      openHeading: 90
      openSeconds: 10

  - id: 9
    kind: sign
    name: the ferry to Antonica
    showCommandIcon: true
    look: { model: 1714, size: 32 }
    verbs:
      - { label: Travel, command: use }
    sign: { title: The ferry to Antonica, zone: Antonica, distance: 15 }

  - id: 10
    parent: the ferry to Antonica
    name: the ferry to the Training Isle
    sign: { title: The ferry to the Training Isle, zone: TrainingIsle }

  - id: 11
    parent: an islander
    name: Ferryman Oswin

placements:
  - { id: 1, zone: TrainingIsle, spawns: Harbourmaster Quill, x: -8, y: -4.2, z: 203, heading: 30 }
  - { id: 2, zone: TrainingIsle, spawns: Brunna Deepdelve, x: -12, y: -4.2, z: 197, heading: 210 }
  - id: 3
    zone: TrainingIsle
    spawns: Watchman Tolliver
    x: -10
    y: -4.2
    z: 180
    patrol:
      - { x: -10, y: -4.2, z: 192, pauseSeconds: 5 }
      - { x: -10, y: -4.2, z: 180, pauseSeconds: 5 }
  - { id: 4, zone: TrainingIsle, spawns: a shore crab, x: -5, y: -4.2, z: 208, wander: { radius: 3, speed: 1 } }
  - { id: 5, zone: TrainingIsle, spawns: a sea chest, x: -6, y: -4.2, z: 204 }
  - { id: 6, zone: TrainingIsle, spawns: a signpost, x: -12, y: -4.2, z: 204 }
  - { id: 7, zone: TrainingIsle, spawns: a gate, x: -10, y: -4.2, z: 176, heading: 180 }
  - { id: 8, zone: TrainingIsle, spawns: the ferry to Antonica, x: -10, y: -4.2, z: 212 }
  - { id: 9, zone: Antonica, spawns: the ferry to the Training Isle, x: 439, y: -37.5, z: 819.6 }
  - { id: 10, zone: Antonica, spawns: Ferryman Oswin, x: 436.2, y: -37.5, z: 816 }
