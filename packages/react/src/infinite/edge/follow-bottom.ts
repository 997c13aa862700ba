'use client'

import { Component } from 'react'
import { findRows } from './find-rows.ts'
import { boxOf } from './viewport.ts'
import type { Watched } from './watched.ts'

/** A reader within this many pixels of the bottom is at it. */
const SLACK = 8

/** Opens a chat at its bottom, and keeps a reader who is there at it. */
export class FollowBottom extends Component<Watched> {
  private observer: ResizeObserver | undefined
  /** How far the box could scroll at the last look. */
  private range = 0

  override componentDidMount(): void {
    this.settle(true)
  }

  override getSnapshotBeforeUpdate(before: Watched): boolean {
    const box = this.box()
    if (before.listKey !== this.props.listKey || before.entries.length === 0) return true
    // With newer pages still to load, the bottom is only where the reader has got to.
    return before.hasFirstRow && box !== undefined && box.scrollTop >= rangeOf(box) - SLACK
  }

  override componentDidUpdate(_: Watched, __: unknown, wasAtBottom: boolean): void {
    this.settle(wasAtBottom)
  }

  override componentWillUnmount(): void {
    this.observer?.disconnect()
  }

  override render(): null {
    return null
  }

  private box(): Element | undefined {
    const edge = this.props.edge.current
    return edge ? boxOf(edge) : undefined
  }

  private settle(follows: boolean): void {
    const box = this.box()
    if (!box) return
    this.follow(box, follows)
    this.observer?.disconnect()
    const found = findRows(this.props.edge.current, this.props.entries.length)
    if (!found || typeof ResizeObserver === 'undefined') return
    // A picture that loads, or a phone's keyboard, moves the bottom with no render.
    this.observer = new ResizeObserver(() =>
      this.follow(box, this.props.hasFirstRow && box.scrollTop >= this.range - SLACK),
    )
    this.observer.observe(box)
    this.observer.observe(found.block)
  }

  private follow(box: Element, follows: boolean): void {
    this.range = rangeOf(box)
    const top = this.range - box.scrollTop
    if (follows && top >= 1) box.scrollBy({ top, behavior: 'instant' })
  }
}

function rangeOf(box: Element): number {
  return box.scrollHeight - box.clientHeight
}
