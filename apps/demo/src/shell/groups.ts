/** The sidebar's headings, in order. */
export const groups = ['Pages', 'Rows', 'Writes', 'Long lists', 'Whole screens', 'Any API'] as const
