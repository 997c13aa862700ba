/** The sidebar's headings, in order. */
export const groups = ['Pages', 'Whole screens', 'Rows', 'Writes', 'Long lists', 'Any API'] as const
