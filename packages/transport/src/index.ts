export { Agenda } from "./agenda.ts";
export type { SessionHost, SessionStats } from "./host.ts";
export { type Accepted, Listener } from "./listener.ts";
export { type PreparedMessage, prepareMessage } from "./message.ts";
export type { CloseReason, DropCause } from "./protocol.ts";
export { Session } from "./session.ts";
