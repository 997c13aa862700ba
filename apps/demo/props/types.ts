/** What the types and doc comments say about one public hook or component. */
export interface ApiEntry {
  name: string
  kind: 'component' | 'hook'
  /** The entry point to import it from. */
  from: string
  summary: string
  /** A component's props, or a hook's arguments and then its options. */
  props: Prop[]
  /** Props that come from another library, which are named as a group and not listed. */
  inherits: string[]
}

export interface Prop {
  name: string
  type: string
  isRequired: boolean
  description: string
  /** What applies when it is left out, as Markdown. */
  fallback: string | null
}
