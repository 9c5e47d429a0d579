import type { CloseReason } from "./protocol.ts";

/** What a session needs from its owner. */
export interface SessionHost {
  /** The datagram is kept for resending, so it must not be changed. */
  transmit(datagram: Buffer): void;
  message(opcode: number, body: Buffer): void;
  closed(reason: CloseReason): void;
  /** While this is true, messages are refused without an ack, so the peer sends them again later. */
  isBusy?(): boolean;
  /** A backlog has cleared. */
  caughtUp?(): void;
  /** Lets a simulated crowd drop large messages unread. It is asked at each one. */
  skipsDeflated?(): boolean;
  /** How long an ack may wait to leave with a message. Without this it leaves at the next flush. */
  ackDelayMs?(): number;
}

export interface SessionStats {
  roundTripMs: number;
  resends: number;
  datagramsIn: number;
  datagramsOut: number;
  bytesIn: number;
  bytesOut: number;
  backlogBytes: number;
}
