/** Where a crowd goes besides its starting zone: the fullest open zones of EQ2Emu's world that have enemies near the way in. */
export const BUSY_ZONES: readonly string[] = `
  Antonica GreaterFaydark FrostfangSea MoorsYkesha Nektulos Butcherblock TimorousDeep ThunderingSteppes KylongPlains
  PillarsFlame Commonlands GreatDivide SinkingSands EnchantedLands EasternWastes WitheredLands JarsathWastes Steamfont
  Freeport Bonemire KunzarJungle IsleRefuge1 Feerrott Everfrost Rivervale Darklight BarrenSky LesserFaydark Lavastorm
  EidolonJungle ObolPlains Zek LivingTombs LopingPlains TheHole Neriak TenebrousTangle OutpostOverlord
  ForestRuins_Classic Peatbog_Classic SolEye CastleMistmoore Kaladim SilentCity TheSprawl_Classic CleftsRujark
  SunkenCity_Classic TheRuins_Classic Blackburrow`
  .trim()
  .split(/\s+/);
