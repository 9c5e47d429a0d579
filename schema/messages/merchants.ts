export type MerchantsRequest = never;

export type MerchantsMessage = never;
