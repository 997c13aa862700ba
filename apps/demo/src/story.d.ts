/**
 * What the gallery shows around an example. A story is a file in stories/ with a default export
 * and, last, `export const story`. Its number orders it and the rest of its name is its address.
 */
interface Story<Example = () => unknown> {
  title: string
  group: typeof import('./shell/groups.ts').groups[number]
  /** The page of docs/ that teaches it, such as `hooks.md` or `writes.md#conflicts`. */
  guide: `${string}.md` | `${string}.md#${string}`
  /** One or two sentences on what to try and what to notice. */
  notice: string
  /** Choices for the example's props. The first of each is where it starts. */
  controls?: Example extends (props: infer Props) => unknown
    ? { [Name in keyof Props]: Props[Name][] }
    : never
  /** The server settings that the story starts with, besides the usual ones. */
  server?: Partial<import('./server/settings.ts').Settings>
  /** The example renders its own `<ApiBeeProvider>`, so the shop's is left out. */
  hasOwnProvider?: boolean
}
