// The build of sql.js that holds its WebAssembly, so that a bundler has no second file to find.
declare module 'sql.js/dist/sql-wasm-inline.js' {
  import initSqlJs from 'sql.js';
  export default initSqlJs;
}
