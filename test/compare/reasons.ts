/** Why we leave a field at zero that EQ2Emu sets, by a pattern over `subject.path`. */
export const REASONS = [
  [/^character\.sheet\.maintainedEffects\./, "EQ2Emu sends uninitialised memory in these empty slots."],
  [
    /^character\.sheet\.(guildStatus|levelEvents|itemsFound|namedNpcsKilled|questsCompleted|explorationEvents|completedCollections)$/,
    "EQ2Emu sends everyone the same made-up figure; a new character's is 0.",
  ],
  [
    /^character\.sheet\.(savagery|dissonance|statBonusDamage|\w+(Vet|Effects)Bonus|tradeskillVitality|mentorBonus|base\w+Crit)$/,
    "EQ2Emu sends everyone a fixed test figure, for a rule that neither server has.",
  ],
  [
    /^character\.sheet\.(inCombatMovementSpeed|increaseMaxPower2?|decreaseFallingDmg|unknown1[56]\d)$/,
    "EQ2Emu sends the field's own number, to find it on the screen.",
  ],
  [/^character\.sheet\.mitigationPctPvp$/, "Players do not fight each other."],
  [
    /\.position\.posHeading[12]$/,
    "A heading of 180 is 0 on the wire. EQ2Emu sends 180 for it, which turns the spawn by 2.8 degrees.",
  ],
  [
    /^npc\.position\.pos(Speed|DestLocOffset2?|Next[XYZ]|[XYZ]3)$/,
    "It was on the move in the recording, and stands at that spot now.",
  ],
  [
    /^npc\.(visual\.questFlag|info\.visualState)$/,
    "A script sets it, and the world is compared without scripts, as they are not part of the dump.",
  ],
  [/^OP_ZoneInfoMsg\.(auction|upload)/, "EQ2Emu names its own web site here. We send clients to none."],
  [/^OP_TitleUpdateMsg\.(numTitles|titlesList)/, "EQ2Emu gives everyone two sample titles. Ours are earned."],
  [/^OP_(AdventureList|TraitsList)\./, "The game has no alternate advancement and no traits, so the lists are empty."],
];
