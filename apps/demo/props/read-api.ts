import { join } from 'node:path'
import ts from 'typescript'
import type { ApiEntry, Prop } from './types.ts'

const entryPoints = {
  '@api-bee/react': 'packages/react/src/index.ts',
  '@api-bee/react/virtual': 'packages/react/src/virtual/index.ts',
}

const libraries = [
  { path: '/@types/react/', props: 'the attributes of its HTML element' },
  { path: '/@tanstack/', props: 'React Query’s options' },
]

/** Describes every hook and component that the React package exports, from its source. */
export function readApi(root: string): ApiEntry[] {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root)
  const files = Object.values(entryPoints).map((path) => join(root, path))
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()

  return Object.entries(entryPoints).flatMap(([from, path]) => {
    const file = program.getSourceFile(join(root, path))
    const module = file && checker.getSymbolAtLocation(file)
    if (!module) throw new Error(`Cannot read the props of ${from}: ${path} is not a module.`)
    return checker.getExportsOfModule(module).flatMap((symbol) => entryOf(checker, symbol, from))
  })
}

function entryOf(checker: ts.TypeChecker, exported: ts.Symbol, from: string): ApiEntry[] {
  const { name } = exported
  const symbol = originOf(checker, exported)
  if (!symbol.valueDeclaration || !/^(use)?[A-Z]/.test(name)) return []
  const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures()
  if (!signature) return []

  const members = signature.parameters.flatMap((parameter) => membersOf(checker, parameter))
  const own = members.filter((member) => member.declarations.some(isOurs))
  const paths = members.flatMap(({ declarations }) => declarations.map(pathOf))
  const inherited = libraries.filter((library) => paths.some((path) => path.includes(library.path)))
  const defaults = defaultsOf(signature)
  return [
    {
      name,
      kind: name.startsWith('use') ? 'hook' : 'component',
      from,
      summary: commentOf(checker, [symbol]),
      props: own
        .toSorted((a, b) => Number(isSubject(b)) - Number(isSubject(a)))
        .map((member) => propOf(checker, member, defaults.get(member.name))),
      inherits: inherited.map((library) => library.props),
    },
  ]
}

/** One prop, as each variant of a union of props declares it. */
interface Member {
  name: string
  symbols: ts.Symbol[]
  declarations: ts.Declaration[]
  isRequired: boolean
}

/** The fields of an object of props or options. Any other argument stands for itself. */
function membersOf(checker: ts.TypeChecker, parameter: ts.Symbol): Member[] {
  const declaration = parameter.valueDeclaration as ts.ParameterDeclaration
  const isRequired = !checker.isOptionalParameter(declaration) && !declaration.dotDotDotToken
  const type = argumentTypeOf(checker, parameter).getNonNullableType()
  const variants = type.isUnion() ? type.types : [type]
  const objects = variants.filter(isObject)
  const isOptions = /props|options/i.test(declaration.getText())
  if (!isOptions && objects.length < variants.length) {
    return [{ name: parameter.name, symbols: [parameter], declarations: [declaration], isRequired }]
  }

  const fields = objects.flatMap((variant) => variant.getProperties())
  return [...new Set(fields.map((field) => field.name))].map((name) => {
    const symbols = fields.filter((field) => field.name === name)
    const required = symbols.filter((symbol) => !(symbol.flags & ts.SymbolFlags.Optional))
    return {
      name,
      symbols,
      declarations: symbols.flatMap((symbol) => symbol.declarations ?? []),
      isRequired: isRequired && required.length === objects.length,
    }
  })
}

/** A rest parameter here is a tuple of one optional argument. */
function argumentTypeOf(checker: ts.TypeChecker, parameter: ts.Symbol): ts.Type {
  const type = checker.getTypeOfSymbol(parameter)
  if (!checker.isTupleType(type)) return type
  return checker.getTypeArguments(type as ts.TypeReference)[0] ?? type
}

function propOf(checker: ts.TypeChecker, member: Member, initial: string | undefined): Prop {
  const namedTypes = member.declarations.flatMap((each) => namedTypesOf(checker, each))
  const comment = commentOf(checker, [...member.symbols, ...namedTypes])
  const stated = /(?:Default:|The default is) (.+?)\.(?: |$)/.exec(comment)
  const types = member.declarations.filter(isOurs).flatMap(typesOf)
  return {
    name: member.name,
    type: [...new Set(types)].join(' | '),
    isRequired: member.isRequired,
    description: comment.replace(stated?.[0] ?? '', '').trim(),
    fallback: stated?.[1] ?? (initial ? `\`${initial}\`` : null),
  }
}

/** Our own types that a prop is declared as. Their comments serve a prop that has none. */
function namedTypesOf(checker: ts.TypeChecker, declaration: ts.Declaration): ts.Symbol[] {
  const { type } = declaration as ts.PropertySignature
  const references = type ? variantsOf(type).filter(ts.isTypeReferenceNode) : []
  return references
    .flatMap(({ typeName }) => checker.getSymbolAtLocation(typeName) ?? [])
    .map((symbol) => originOf(checker, symbol))
    .filter((symbol) => symbol.declarations?.every(isOurs))
}

/** The type as its author wrote it, which reads better than the checker's expansion. */
function typesOf(declaration: ts.Declaration): string[] {
  if (ts.isMethodSignature(declaration)) {
    const parameters = declaration.parameters.map(textOf).join(', ')
    return [`(${parameters}) => ${declaration.type?.getText() ?? 'void'}`]
  }
  const { type, initializer } = declaration as ts.ParameterDeclaration
  if (!type) return initializer ? [ts.isNumericLiteral(initializer) ? 'number' : 'string'] : []
  const texts = variantsOf(type)
    .map(textOf)
    .filter((text) => !/^(undefined|never)$/.test(text))
  return texts.length === 1 ? texts.map((text) => text.replace(/^\((\(.*)\)$/, '$1')) : texts
}

/** The values in a signature such as `({ sizes = [10, 20] })`, by name. */
function defaultsOf(signature: ts.Signature): Map<string, string> {
  const parameters = signature.parameters.map((each) => each.valueDeclaration)
  const bindings = (parameters as ts.ParameterDeclaration[]).flatMap<
    ts.BindingElement | ts.ParameterDeclaration
  >((each) => (ts.isObjectBindingPattern(each.name) ? each.name.elements : [each]))
  return new Map(
    bindings.flatMap(({ name, initializer }) =>
      initializer ? [[name.getText(), textOf(initializer)] as const] : [],
    ),
  )
}

function commentOf(checker: ts.TypeChecker, symbols: ts.Symbol[]): string {
  const comments = symbols.map((each) => each.getDocumentationComment(checker))
  return ts.displayPartsToString(comments.find((parts) => parts.length)).replace(/\s+/g, ' ')
}

function originOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

function variantsOf(type: ts.TypeNode): ts.TypeNode[] {
  return ts.isUnionTypeNode(type) ? [...type.types] : [type]
}

function textOf(node: ts.Node): string {
  return node
    .getText()
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
}

/** What a hook or component works on, which a reader looks for first. */
function isSubject({ name }: Member): boolean {
  return name === 'source' || name === 'collection'
}

function isObject(type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every(isObject)
  return Boolean(type.flags & ts.TypeFlags.Object)
}

function isOurs(declaration: ts.Declaration): boolean {
  return !pathOf(declaration).includes('/node_modules/')
}

function pathOf(declaration: ts.Declaration): string {
  return declaration.getSourceFile().fileName
}
