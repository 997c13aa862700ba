# This file makes the folder a workspace of its own, so that the main install stays small.
packages: []

# It is not used: the tests run SQLite as WebAssembly.
ignoredBuiltDependencies:
  - better-sqlite3
