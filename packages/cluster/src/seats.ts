import { accountGone, accountWanted, type Parcel, parcelCame } from "@shardwright/schema/services/cluster";
import { leaveSeat, takeSeat } from "@shardwright/schema/services/leases";
import { messageOf } from "@shardwright/schema/user-error";
import { vacate } from "./calls.ts";
import type { Context } from "./context.ts";
import { outlasting } from "./patience.ts";

interface Claim {
  accountId: number;
  characterId: number;
}

/** Keeps each account in one process at a time. */
export function createSeats(context: Context, node: () => string) {
  const { store, bus, mailroom, log } = context;
  const awaited = new Map<number, (answer: { parcel?: Parcel }) => void>();

  mailroom.listen(accountGone, ({ accountId, parcel }) => {
    const answer = awaited.get(accountId);
    awaited.delete(accountId);
    store
      .call(leaveSeat, { node: node(), accountId })
      .catch((error) => log.error(`The seat of account ${accountId} could not be given up: ${messageOf(error)}`))
      .then(() => answer?.({ parcel }));
  });

  return {
    /** Resolves once the account's last save in any other process has committed, or never can. */
    take: ({ accountId, characterId }: Claim): Promise<void> =>
      outlasting(context, async () => {
        const sit = () => store.call(takeSeat, { node: node(), accountId });
        const holder = await sit();
        if (holder === node()) return;
        if (!holder) throw new Error("this process has no lease");
        const { parcel } = await bus.call(holder, vacate, { accountId, characterId });
        if ((await sit()) !== node()) throw new Error("the account is logging in elsewhere too");
        if (parcel) mailroom.notify(parcelCame, { accountId, parcel });
      }),
    /** Of two processes that ask at once, the later gets the parcel. */
    vacate: (claim: Claim): Promise<{ parcel?: Parcel }> =>
      new Promise((answer) => {
        awaited.get(claim.accountId)?.({});
        awaited.set(claim.accountId, answer);
        mailroom.notify(accountWanted, claim);
      }),
  };
}
