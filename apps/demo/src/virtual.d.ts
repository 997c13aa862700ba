declare module 'virtual:api-bee/props' {
  const entries: import('../props/types.ts').ApiEntry[]
  export default entries
}
