import path from 'node:path';

import ts from 'typescript';

import { root } from './processes.mjs';

/**
 * A declaration file with the exported types of `file` written out in full, so that it has no
 * imports. The types must be plain data.
 *
 * @param {string} file
 * @returns {string}
 */
export function flattenTypes(file) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([file], { ...options, incremental: false });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);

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
