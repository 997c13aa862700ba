import type { LoadedStory } from './stories.ts'

/** The stories that have every word in their title, group or text, or in a name that they use. */
export function findStories(stories: LoadedStory[], query: string): LoadedStory[] {
  const words = query.toLowerCase().split(/[\s<>()]+/)
  return stories.filter(({ title, group, notice, id, apiNames }) => {
    const text = [title, group, notice, id, ...apiNames].join(' ').toLowerCase()
    return words.every((word) => text.includes(word))
  })
}
