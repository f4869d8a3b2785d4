// Jest's own runtime, except that a worker compiles each module once. Jest would parse and compile
// some two thousand of them again for every test file. Each file still runs them in a new context.
const vm = require('node:vm');

const { compileFunction } = vm;

/** @type {Map<string, { source: string, script: import('node:vm').Script }>} */
const compiled = new Map();

vm.compileFunction = (code, parameters = [], options = {}) => {
  const { filename, parsingContext } = options;

  // A shebang is valid only at the very start of a script.
  if (!filename || !parsingContext || code.startsWith('#!')) {
    return compileFunction(code, parameters, options);
  }

  const source = `(function (${parameters.join(', ')}) {\n${code}\n})`;
  let entry = compiled.get(filename);

  if (entry?.source !== source) {
    entry = { source, script: new vm.Script(source, { filename, lineOffset: -1 }) };
    compiled.set(filename, entry);
  }

  return entry.script.runInContext(parsingContext);
};

module.exports = require('jest-runtime');
