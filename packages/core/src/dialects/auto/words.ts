import { lastSegment } from '../paths.ts'

/** A name without case or punctuation, so that one pattern covers every naming style. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '')
}

/** The words of a name: `next`, `page` and `token` for `nextPageToken` or `next_page_token`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2')
  return spaced.toLowerCase().match(/[a-z\d]+/g) ?? []
}

/** The words joined as `page_token` and as `pageToken`. */
export function spellingsOf(words: string[]): string[] {
  const camel = words.map((word, index) => (index ? capitalised(word) : word))
  return [words.join('_'), camel.join('')]
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

/** What a path calls its rows: `products` for `/shop/products.json`, `users` for `/users.list`. */
export function nounOf(href: string): string {
  return plainName(lastSegment(href).replace(/\.\w+$/, ''))
}

export function singularOf(noun: string): string {
  return noun.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, '')
}
