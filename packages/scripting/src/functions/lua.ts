import { define, type Library } from "../define.ts";
import * as t from "../types.ts";
import type { Value } from "../values.ts";

const DAY_MS = 86_400_000;

const fieldsOf = (date: Date) => ({
  year: date.getUTCFullYear(),
  month: date.getUTCMonth() + 1,
  day: date.getUTCDate(),
  hour: date.getUTCHours(),
  min: date.getUTCMinutes(),
  sec: date.getUTCSeconds(),
  wday: date.getUTCDay() + 1,
  yday: Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear())) / DAY_MS) + 1,
  isdst: false,
});

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS = "January February March April May June July August September October November December".split(" ");

function formatDate(format: string, date: Date): string {
  const { year, month, day, hour, min, sec, wday, yday } = fieldsOf(date);
  const two = (value: number) => String(value).padStart(2, "0");
  const [A = "", B = ""] = [WEEKDAYS[wday - 1], MONTHS[month - 1]];
  const parts: Record<string, string> = {
    ...{ A, B, a: A.slice(0, 3), b: B.slice(0, 3), Y: `${year}`, y: two(year % 100), m: two(month), d: two(day) },
    ...{ H: two(hour), I: two(hour % 12 || 12), M: two(min), S: two(sec), p: hour < 12 ? "AM" : "PM" },
    ...{ w: `${wday - 1}`, j: `${yday}`.padStart(3, "0"), "%": "%" },
  };
  return format
    .replace(/%./g, (code) => ({ "%c": "%a %b %d %H:%M:%S %Y", "%x": "%m/%d/%y", "%X": "%H:%M:%S" })[code] ?? code)
    .replace(/%(.)/g, (code, letter: string) => parts[letter] ?? code);
}

function secondsOf(table: Value): number {
  const fields = new Map(Object.entries(table ?? {}));
  const field = (name: string, otherwise = 0) => Number(fields.get(name) ?? otherwise);
  return (
    Date.UTC(field("year"), field("month") - 1, field("day"), field("hour", 12), field("min"), field("sec")) / 1000
  );
}

export const lua: Library = {
  title: "Time, chance and the log",
  functions: {
    MakeRandomInt: define(
      "A whole number, both ends included.",
      { min: t.integer, max: t.integer },
      t.integer,
      ({ world }, { min, max }) => world.random.integer(min, max),
    ),
    MakeRandomFloat: define(
      "A number between the two.",
      { min: t.number, max: t.number },
      t.number,
      ({ world }, { min, max }) => world.random.between(min, max),
    ),
    "math.random": define(
      "As in Lua, drawn from the world's own source of chance.",
      { first: t.optional(t.integer), last: t.optional(t.integer) },
      t.number,
      ({ world: { random } }, { first, last }) =>
        first === undefined ? random.fraction() : random.integer(first, last ?? 1),
    ),
    "math.randomseed": define("Has no effect: the world's seed decides all chance.", {}, t.nothing, () => undefined),
    "os.time": define(
      "The tick's time, or that of a date in UTC, in seconds since 1970.",
      { date: t.optional(t.anything) },
      t.integer,
      ({ world }, { date }) => (typeof date === "object" ? secondsOf(date) : world.clock.nowMs / 1000),
    ),
    "os.clock": define(
      "Seconds that the world has run, in whole ticks.",
      {},
      t.number,
      ({ world }) => (world.clock.tick * world.settings.stepMs) / 1000,
    ),
    "os.date": define(
      "As in Lua, in UTC.",
      { format: t.optional(t.text), time: t.optional(t.number) },
      t.anything,
      ({ world }, { format = "%c", time }) => {
        const date = new Date(time === undefined ? world.clock.nowMs : time * 1000);
        const wanted = format.replace(/^!/, "");
        return wanted === "*t" ? fieldsOf(date) : formatDate(wanted, date);
      },
    ),
    print: {
      ...define(
        "Writes a line to the log, under LUA.",
        { values: t.several(t.text) },
        t.nothing,
        ({ world, script }, { values }) => world.logs("LUA").info(`${script}: ${values.join(" ").slice(0, 1000)}`),
      ),
      cost: 3000,
    },
  },
};
