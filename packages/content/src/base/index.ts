import type { Definitions } from "../compile/source.ts";
import { classes } from "./classes.ts";

const names = (list: string): string[] => list.trim().split(/,\s+/);

const RACES = names(`
  Barbarian, Dark Elf, Dwarf, Erudite, Froglok, Gnome, Half Elf, Halfling, High Elf, Human, Iksar, Kerra, Ogre, Ratonga,
  Troll, Wood Elf, Fae, Arasai, Sarnak, Vampire, Aerakyn`);
const GOOD_RACES = [2, 4, 7, 8, 15, 16];
const EVIL_RACES = [1, 10, 12, 13, 14, 17, 18];
const LANGUAGE_BY_RACE = [1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 12, 13, 14, 26, 15, 16, 35, 2, 36, 0, 0];

const LANGUAGES = names(`
  Common, Halasian, Thexian, Dwarven, Erudian, Guktan, Gnomish, Ayr'Dal, Stout, Koada'Dal,
  Lucanic, Antonican, Sebilisian, Kerran, Oggish, Ykeshan, Feir'Dal, Orcish, Gnollish, Draconic,
  Goblish, Thulian, Words of Shade, Fayefolk, Chaos Tongue, Krombral, Ratongan, Druzaic, Uruvanian, Death's Whisper,
  Screechsong, Volant, Argot, Serilian, Tik-Tok, Faerlie, Gorwish, Sathirian, Di'Zokian, Froak,
  Shisik, Sul'Dal, Ancient Draconic, Fleshless Tongue, Gymy`);

const XP_FROM_LEVEL_2 = [
  600, 800, 1000, 1400, 1800, 2200, 2600, 3000, 3400, 3800, 4200, 4600, 5000, 5500, 6000, 6500, 7000, 7500, 8000, 8500,
  9000, 9500, 10000, 10500, 11000, 11750, 12500, 13250, 14000, 14750, 15500, 16250, 17000, 17750, 18500, 19250, 20000,
  20750, 21500, 22250, 23000, 24000, 25000, 26000, 27000, 28000, 29250, 30500, 32000, 33750, 35750, 38000, 40500, 42500,
  45500, 48500, 51500, 54500, 57500, 60500, 63500, 66500, 70000, 73500, 77000, 80500, 84000, 87500, 91000, 94500, 98000,
  101500, 105000, 108500, 116500, 132500, 152500, 172500, 192500, 212500, 232500, 252500, 272500, 292500, 312500,
  332500, 352500, 372500, 392500, 863550, 949905, 1044895, 1149385, 1264323,
];

/** What the client itself takes for granted. It lies under every pack, and any pack may override it. */
export const BASE: Definitions = {
  classes,
  races: RACES.map((name, id) => ({
    id,
    name,
    alignment: GOOD_RACES.includes(id) ? "good" : EVIL_RACES.includes(id) ? "evil" : "neutral",
  })),
  languages: LANGUAGES.map((name, id) => ({ id, name })),
  startingLanguages: LANGUAGE_BY_RACE.map((language, race) => ({ id: race + 1, race, language })),
  levels: XP_FROM_LEVEL_2.map((xp, index) => ({ level: index + 2, xp })),
};
