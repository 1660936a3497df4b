import { expose, proxy } from 'comlink';

// One script serves both pages, so that the site holds one copy of the library and its runtime.
const services = {
  tables: async () => proxy(new (await import('../tables/worker/session.js')).Session()),
  digits: async () => proxy(await (await import('../digits/completer.js')).Completer.open()),
};

export type Services = typeof services;

expose(services);
