import type { Feature } from "../core/feature.ts";
import { contactCommands, contactListeners, contacts, sendContacts } from "./contacts.ts";
import { directoryListeners, refreshDirectory } from "./directory.ts";
import { who } from "./who.ts";

export const social: Feature = {
  name: "social",
  systems: [refreshDirectory],
  commands: [who, ...contactCommands],
  parts: [contacts],
  loading: { relationships: sendContacts },
  listeners: [...directoryListeners, ...contactListeners],
};
