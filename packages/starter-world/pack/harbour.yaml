# Staff can try it at once with /event start "Market Evening".
events:
  - id: 1
    name: Market Evening
    schedule: 0 19 * * FRI
    durationMinutes: 120
    startMessage: A peddler has landed on the Training Isle.
    endMessage: The peddler has sailed on.

spawns:
  - { id: 500, parent: an islander, name: a peddler }
  - { id: 501, kind: object, name: a forge, device: 2, showCommandIcon: true, look: { model: 1, size: 32 } }
  - id: 502
    kind: object
    name: a mariner's bell
    transporter: Island routes
    showCommandIcon: true
    look: { model: 1714, size: 32 }
    verbs:
      - { label: Ring, command: use }

transporters:
  - id: 500
    name: Island routes
    showRecent: true
    destinations:
      - { name: The gate, at: { x: -10, y: -4.2, z: 180 } }
      - name: The mainland
        cost: 10
        menu:
          - { name: Antonica, zone: Antonica, message: The boatman rows you across. }

placements:
  - { id: 500, zone: TrainingIsle, spawns: a peddler, event: Market Evening, x: -14, y: -4.2, z: 206 }
  - { id: 501, zone: TrainingIsle, spawns: a forge, x: -15, y: -4.2, z: 192 }
  - { id: 502, zone: TrainingIsle, spawns: a mariner's bell, x: -13, y: -4.2, z: 212 }
