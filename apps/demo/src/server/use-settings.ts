import { createContext, use } from 'react'
import { type Settings, usualSettings } from './settings.ts'

type SettingsState = readonly [Settings, (change: Partial<Settings>) => void]

export const SettingsContext = createContext<SettingsState>([usualSettings, () => {}])

/** The Server panel's settings, for a story with a switch of its own, such as "Go offline". */
export function useSettings(): SettingsState {
  return use(SettingsContext)
}
