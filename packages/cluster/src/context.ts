import type { Service, Topic } from "@shardwright/engine";
import type { Logger } from "@shardwright/schema/log";
import type { Bus } from "./bus.ts";

export interface Edges {
  store: { call<Request, Answer>(service: Service<Request, Answer>, request: Request): Promise<Answer> };
  mailroom: {
    provide<Request, Answer>(service: Service<Request, Answer>, answer: (request: Request) => Promise<Answer>): void;
    notify<Payload>(topic: Topic<Payload>, payload: Payload): void;
    listen<Payload>(topic: Topic<Payload>, listener: (payload: Payload) => void): () => void;
  };
  log: Logger;
}

export interface Context extends Edges {
  bus: Bus;
  leaseMs: number;
}
