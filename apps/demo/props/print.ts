// Prints the React package's hooks and components as JSON, for plugin.ts.
import { join } from 'node:path'
import { readApi } from './read-api.ts'

process.stdout.write(JSON.stringify(readApi(join(import.meta.dirname, '../../..'))))
