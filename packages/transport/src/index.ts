export { type Accepted, Listener } from "./listener.ts";
export { type PreparedMessage, prepareMessage } from "./message.ts";
export type { CloseReason, DropCause } from "./protocol.ts";
export { Session, type SessionHost, type SessionStats } from "./session.ts";
