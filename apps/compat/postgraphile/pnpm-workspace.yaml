# This file makes the folder a workspace of its own, so that the main install stays small.
packages: []
