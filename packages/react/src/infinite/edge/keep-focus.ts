'use client'

import { Component } from 'react'
import { focusOn, isFocusLost } from '../../hooks/focus.ts'
import { findRows } from './find-rows.ts'
import type { Watched } from './watched.ts'

/** When the row with the focus goes, gives it to the row after it, or else the one before. */
export class KeepFocus extends Component<Watched> {
  /** The elements that could take the focus over, best first. */
  override getSnapshotBeforeUpdate(before: Watched): Element[] {
    const focused = document.activeElement
    if (before.entries === this.props.entries || isFocusLost()) return []
    const rows = findRows(before.edge.current, before.entries.length)?.rows ?? []
    const index = rows.findIndex((row) => row.contains(focused))
    if (index < 0) return []
    return [...rows.slice(index), ...rows.slice(0, index).reverse(), before.edge.current as Element]
  }

  override componentDidUpdate(_: Watched, __: unknown, heirs: Element[]): void {
    const heir = heirs.find((element) => element.isConnected)
    if (heir && isFocusLost()) focusOn(heir)
  }

  override render(): null {
    return null
  }
}
