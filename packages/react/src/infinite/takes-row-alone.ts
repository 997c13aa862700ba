/**
 * Whether a row function is sure not to read its index, so that a row which only shifts need not
 * render again. `length` cannot tell: it is 1 for `(row, index = 0)` too.
 */
export function takesRowAlone(render: (...args: never[]) => unknown): boolean {
  const source = String(render)
  return ONE_PARAMETER.test(source) && !/\barguments\b|\[native code\]/.test(source)
}

/** `row =>`, `(row)` or `({ id, title })`, with or without `function name` before it. */
const ONE_PARAMETER = /^[\w$\s]*(=>|\([\w$\s]+\)|\(\s*\{[^{}]*\}\s*\))/
