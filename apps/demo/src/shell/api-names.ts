const IMPORT = /^import \{([^}]*)\} from '@api-bee\/react(?:\/virtual)?'/gm

/** The hooks and components of the React package that some code imports, components first. */
export function apiNamesIn(code: string): string[] {
  const imported = [...code.matchAll(IMPORT)].flatMap((match) => `${match[1]}`.split(','))
  const names = imported.map((name) => name.trim()).filter((name) => /^(use)?[A-Z]/.test(name))
  return [...new Set(names)].sort()
}
