// Writes out types that are derived from the implementation, so that the published declarations
// need not include what they are derived from.
import ts from 'typescript';

const DERIVING = ['ReturnType', 'Pick', 'Omit'];

/**
 * A declaration file with the exported types of `source` written out in full, so that it has no
 * imports. The types must be plain data.
 *
 * @param {ts.TypeChecker} checker
 * @param {ts.SourceFile} source
 * @returns {string}
 */
export function writeOutData(checker, source) {
  const module = checker.getSymbolAtLocation(source);

  /** @type {(type: ts.Type) => string} */
  function print(type) {
    if (type.isUnion()) {
      return `(${type.types.map(print).join(' | ')})`;
    }

    // `string & {}` stands for any other string in a union of literals.
    if (type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.String)) {
      return '(string & {})';
    }

    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
      return checker.typeToString(type);
    }

    const element = checker.isArrayLikeType(type) && type.getNumberIndexType();
    const entry = type.getStringIndexType();
    const members = type.getProperties().map((member) => {
      const mark = member.flags & ts.SymbolFlags.Optional ? '?' : '';

      return element
        ? ''
        : `${JSON.stringify(member.name)}${mark}: ${print(checker.getTypeOfSymbol(member))};`;
    });

    return element
      ? `${print(element)}[]`
      : `{ ${entry ? `[key: string]: ${print(entry)};` : ''} ${members.join(' ')} }`;
  }

  return (module ? checker.getExportsOfModule(module) : [])
    .map(
      (symbol) =>
        `export type ${symbol.name} = ${print(checker.getDeclaredTypeOfSymbol(symbol))};\n`,
    )
    .join('');
}

/**
 * Gives each interface that extends a `ReturnType`, `Pick` or `Omit` those members as its own, with
 * their doc comments.
 *
 * @param {ts.TypeChecker} checker
 * @param {ts.SourceFile} source
 * @param {string} declarations What the compiler emits for `source`.
 * @returns {string}
 */
export function writeOutInterfaces(checker, source, declarations) {
  const derived = new Map(
    source.statements.filter(isDerived).map((node) => [node.name.text, node]),
  );

  if (derived.size === 0) {
    return declarations;
  }

  const { statements } = ts.createSourceFile(
    'emitted.d.ts',
    declarations,
    ts.ScriptTarget.Latest,
    true,
  );
  // The members may name a type that the compiler has left out of the imports.
  const imports = source.statements.filter(ts.isImportDeclaration).map((node) => node.getText());
  const rest = statements
    .filter((node) => !ts.isImportDeclaration(node))
    .map((node) => {
      const original = isDerived(node) && derived.get(node.name.text);

      if (!original) {
        return node.getFullText();
      }

      const head = declarations.slice(node.pos, node.heritageClauses?.pos);
      const members = checker.getTypeAtLocation(original).getProperties();

      return `${head} {\n${members.map((member) => printMember(checker, member, original)).join('')}}`;
    });

  return [...imports, ...rest].join('\n');
}

/**
 * @param {ts.Node} node
 * @returns {node is ts.InterfaceDeclaration}
 */
function isDerived(node) {
  const base = ts.isInterfaceDeclaration(node) && node.heritageClauses?.[0]?.types[0];

  return !!base && DERIVING.includes(base.expression.getText());
}

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} member
 * @param {ts.Node} scope
 * @returns {string}
 */
function printMember(checker, member, scope) {
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.GenerateNamesForShadowedTypeParams;
  const type = checker.getTypeOfSymbol(member);
  const [node] = member.declarations ?? [];
  const comment =
    node &&
    ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText().replace(/\n\s*/g, '\n     ');
  const isOptional = member.flags & ts.SymbolFlags.Optional;
  const isProperty = isOptional || (node && ts.isPropertySignature(node));
  const signatures = isProperty ? [] : type.getCallSignatures();
  const lines =
    signatures.length > 0
      ? signatures.map((each) => `${member.name}${checker.signatureToString(each, scope, flags)};`)
      : [
          `${node && ts.isGetAccessor(node) ? 'readonly ' : ''}${member.name}${isOptional ? '?' : ''}: ${checker.typeToString(type, scope, flags)};`,
        ];

  return [...(comment ? [comment] : []), ...lines].map((line) => `    ${line}\n`).join('');
}
