# This file makes the folder a workspace of its own, so that the main install stays small.
packages: []

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - sharp
  - unrs-resolver

# Next.js uses it only to resize images.
ignoredOptionalDependencies:
  - sharp
