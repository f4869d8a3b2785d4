import ts from 'typescript';

/** Deep enough for `State.drafts.*.attachments[].name`, and a bound for recursive types. */
const MAX_DEPTH = 6;

/** Every export of the kit, with each member and literal value reachable from its types. */
export function describeKitTypes(entry: string): string[] {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile) as { config: object };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram([entry], { ...options, incremental: false });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entry);
  const exported = source && checker.getSymbolAtLocation(source);

  if (!exported) {
    throw new Error(`${entry} is not a module.`);
  }

  function describe(type: ts.Type, path: string, depth: number): string[] {
    if (type.isUnion()) {
      return type.types.flatMap((option) => describe(option, path, depth));
    }

    if (type.isLiteral()) {
      return [`${path} = ${String(type.value)}`];
    }

    if (depth > MAX_DEPTH || !(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
      return [path];
    }

    const element = type.getNumberIndexType() ?? type.getStringIndexType();
    const members = type.getProperties().filter(isProjectMember);

    return [
      path,
      ...(element ? describe(element, `${path}[]`, depth + 1) : []),
      ...members.flatMap((member) =>
        describe(checker.getTypeOfSymbol(member), `${path}.${member.name}`, depth + 1),
      ),
    ];
  }

  return checker
    .getExportsOfModule(exported)
    .flatMap((symbol) => describe(checker.getDeclaredTypeOfSymbol(symbol), symbol.name, 0));
}

function isProjectMember({ declarations = [] }: ts.Symbol): boolean {
  return !declarations.some((node) => node.getSourceFile().fileName.includes('node_modules'));
}
