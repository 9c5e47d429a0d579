export type Entity = number;

/** A component that holds one record per entity. An entity without the component reads as undefined. */
export type Table<Row> = (Row | undefined)[];
export const table = <Row>(): Table<Row> => [];

/** A component with no data. */
export const tag = (): Table<true> => [];
