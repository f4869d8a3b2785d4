import ts from 'typescript';

/** Deep enough for `State.drafts.*.attachments[].name`, and a bound for recursive types. */
const MAX_DEPTH = 6;

/**
 * Every export of each module, with the members and literal values that its types reach.
 * `Form(0).onSubmit` is a member of a first parameter, and `useWrite().isBusy` one of a result.
 */
export function describeTypes<Name extends string>(
  specifiers: Record<Name, string>,
): Record<Name, string[]> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile) as { config: object };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const entries = Object.entries<string>(specifiers).map(([name, specifier]) => ({
    name,
    file:
      ts.resolveModuleName(specifier, __filename, options, ts.sys).resolvedModule
        ?.resolvedFileName ?? specifier,
  }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { ...options, incremental: false },
  );
  const checker = program.getTypeChecker();

  function describeModule(file: string): string[] {
    const source = program.getSourceFile(file);
    const exported = source && checker.getSymbolAtLocation(source);

    if (!exported) {
      throw new Error(`${file} is not a module.`);
    }

    return checker
      .getExportsOfModule(exported)
      .flatMap((symbol) => [
        ...describe(checker.getDeclaredTypeOfSymbol(symbol), symbol.name, 0),
        ...describeCalls(checker.getTypeOfSymbol(symbol), symbol.name),
      ]);
  }

  function describeCalls(type: ts.Type, path: string): string[] {
    return (type.isUnion() ? type.types : [type])
      .flatMap((option) => option.getCallSignatures())
      .flatMap((signature) => [
        ...signature.parameters.flatMap((parameter, index) =>
          describe(checker.getTypeOfSymbol(parameter), `${path}(${index})`, MAX_DEPTH),
        ),
        ...describe(signature.getReturnType(), `${path}()`, MAX_DEPTH),
      ]);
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

  return Object.fromEntries(
    entries.map(({ name, file }) => [name, describeModule(file)]),
  ) as Record<Name, string[]>;
}

function isProjectMember({ declarations = [] }: ts.Symbol): boolean {
  return !declarations.some((node) => node.getSourceFile().fileName.includes('node_modules'));
}
