channels:
  - { id: 1, name: General }
  - { id: 2, name: Newbie }
  - { id: 3, name: Help }
  - { id: 4, name: Auction }
  - { id: 5, name: LFG }
  - { id: 6, name: Discord, discord: true }
  - { id: 7, name: High_Level, minLevel: 50 }
  - { id: 8, name: Dwarf, races: [Dwarf] }
  - { id: 9, name: Guardian, classes: [Guardian] }
