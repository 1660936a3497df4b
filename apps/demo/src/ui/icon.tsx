const PATHS = {
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  theme: 'M12 4a8 8 0 1 0 0 16a8 8 0 0 0 0-16v16M12 8h6.5M12 12h8M12 16h6.5',
  open: 'M12 15V4M7.5 8.5L12 4l4.5 4.5M4 15v5h16v-5',
  save: 'M12 4v11M7.5 10.5L12 15l4.5-4.5M4 15v5h16v-5',
  close: 'M6 6l12 12M18 6L6 18',
  back: 'M19 12H5M11 6l-6 6l6 6',
  next: 'M5 12h14M13 6l6 6l-6 6',
  warning: 'M12 4l9 16H3zM12 10.5v4M12 17.2v.1',
  again: 'M19 8a8 8 0 1 0 1 5M20 3v5.5h-5.5',
};

export const Icon = ({ name }: { name: keyof typeof PATHS }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
