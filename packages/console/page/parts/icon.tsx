const PATHS = {
  shard: "M13 2l7 7-9 13-7-11zM13 2l-2 20M4 11l16-2",
  tick: "M2 13h4l3-9 5 16 3-7h5",
  server: "M4 4h16v6H4zM4 14h16v6H4zM8 7h.01M8 17h.01",
  map: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  players: "M12 4a4 4 0 100 8 4 4 0 000-8zM4 21c1-8 15-8 16 0",
  channels: "M4 5h16v11h-9l-4 4v-4H4z",
  languages: "M3 19L8 5l5 14M5 14h6M16 10h5M18.500 10v9M16 15h5",
  collections: "M7 4h10l4 6-9 11-9-11zM3 10h18",
  tunables: "M3 7h18M3 17h18M8 4v6M16 14v6",
  log: "M4 6h16M4 12h16M4 18h9",
  theme: "M12 4a8 8 0 100 16 8 8 0 000-16zM12 4v16M12 9l4-4M12 14l7-6M12 19l8-7",
  leave: "M10 4H5v16h5M10 12h10M16 8l4 4-4 4",
};

export const Icon = ({ name }: { name: keyof typeof PATHS }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
