// The rules of docs/developing/architecture.md, as an ESLint plugin.
import path from 'node:path';

import { flows } from './flows.mjs';
import {
  fieldKinds,
  findChain,
  moduleOf,
  relativePath,
  resolveImport,
  siblingFolders,
  tableOwners,
} from './sourceTree.mjs';

/** @type {Record<string, string[]>} What each layer may import, besides itself and the contract. */
const LAYERS = {
  'src/contract': [],
  'src/locales': [],
  'src/server/platform': [],
  'src/server/modules': ['src/server/platform'],
  'src/server/app': ['src/server/modules', 'src/server/platform'],
  'src/client/api': [],
  'src/client/ui': [],
  'src/client/features': ['src/client/api', 'src/client/ui'],
  'src/client/app': ['src/client/features', 'src/client/api', 'src/client/ui'],
};

/** The parts of the contract that belong to no module. */
const PLATFORM_CONTRACT = /^src\/contract\/(http\/|limits|permissions)/;
/** These import a feature's files directly, so that its index has only what the product uses. */
const CLIENT_TEST = /^src\/client\/.*\.test\.tsx?$/;
/** A language's files of texts, except those that are named after the platform. */
const MODULE_TEXTS = /^src\/locales\/[^/]+\/(?!server\/platform)/;
const STRAPI = 'src/server/modules/auth/strapi';
const WRITES = /^(insertInto|updateTable|deleteFrom|mergeInto|replaceInto|insertMany)$/;

/** @type {(file: string, folder: string) => boolean} */
const isIn = (file, folder) => `${file}/`.startsWith(`${folder}/`);

/**
 * Returns the reason why `file` may not import `target`, if there is one.
 *
 * @param {string} file
 * @param {string} target
 */
function checkImport(file, target) {
  const layer = Object.keys(LAYERS).find((folder) => isIn(file, folder));
  const allowed = layer ? [layer, 'src/contract', 'src/locales', ...(LAYERS[layer] ?? [])] : [];
  const module = moduleOf(target);
  const [from, to] = siblingFolders(file, target) ?? [];
  const chainBack = from && to && findChain(to, from);

  if (layer && !allowed.some((folder) => isIn(target, folder))) {
    return `Imports run down: ${layer} may not import ${target}.`;
  }

  if (layer === 'src/server/platform' && isIn(target, 'src/contract')) {
    return PLATFORM_CONTRACT.test(target) ? undefined : 'The platform knows no module.';
  }

  if (layer === 'src/server/platform' && MODULE_TEXTS.test(target)) {
    return 'The platform knows no module: it may import only texts named server/platform*.';
  }

  if (
    layer &&
    module &&
    module !== moduleOf(file) &&
    module !== target &&
    !CLIENT_TEST.test(file)
  ) {
    return `Use ${path.basename(module)} through its index.ts.`;
  }

  if (layer && isIn(target, STRAPI) && !isIn(file, STRAPI) && !file.endsWith('auth/module.ts')) {
    return 'Use Strapi through the AccountSystem interface.';
  }

  return (
    chainBack &&
    `A cycle of folders: ${[from, ...chainBack].map((each) => path.basename(each)).join(' → ')}.`
  );
}

/** @type {import('eslint').Rule.RuleModule} */
const imports = {
  create(context) {
    const file = relativePath(context.filename);

    /** @param {{ source?: { type: string, value?: unknown } | null }} node */
    function check({ source }) {
      const target = source?.type === 'Literal' && resolveImport(file, String(source.value));
      const message = target && checkImport(file, target);

      if (source && message) {
        context.report({ node: source, message });
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

/** @type {import('eslint').Rule.RuleModule} */
const tableOwner = {
  create: (context) => ({
    CallExpression({ callee, arguments: args }) {
      const name = callee.type === 'MemberExpression' ? callee.property : callee;
      const node = args.find(({ type }) => type === 'Literal');

      if (name.type === 'Identifier' && WRITES.test(name.name) && node?.type === 'Literal') {
        const [table = ''] = String(node.value).split(' ');
        const owner = tableOwners.get(table);

        if (owner && !isIn(relativePath(context.filename), owner)) {
          context.report({ node, message: `Only ${path.basename(owner)} may write ${table}.` });
        }
      }
    },
  }),
};

/** @typedef {Parameters<import('eslint').SourceCode['getAncestors']>[0]} Node */

/** Besides the kinds' own folders, these have other things with a `kind` such as `date`. */
const MAY_NAME_KINDS = /\/kinds\/|^src\/(client\/ui|server\/platform)\//;

/** @type {import('eslint').Rule.RuleModule} */
const fieldKind = {
  create(context) {
    /** @type {(subject: Node, others: (Node | null | undefined)[]) => void} */
    function check(subject, others) {
      const node = others.find(
        (other) => other?.type === 'Literal' && fieldKinds.some((kind) => kind === other.value),
      );

      if (node && /kind$/i.test(context.sourceCode.getText(subject))) {
        context.report({ node, message: 'Ask the registry of kinds, instead of naming a kind.' });
      }
    }

    if (MAY_NAME_KINDS.test(relativePath(context.filename))) {
      return {};
    }

    return {
      BinaryExpression({ left, right }) {
        check(left, [right]);
        check(right, [left]);
      },
      SwitchStatement: ({ discriminant, cases }) =>
        check(
          discriminant,
          cases.map(({ test }) => test),
        ),
      CallExpression({ callee, arguments: [first] }) {
        if (
          first &&
          callee.type === 'MemberExpression' &&
          callee.object.type === 'ArrayExpression'
        ) {
          check(first, callee.object.elements);
        }
      },
    };
  },
};

export default { rules: { imports, 'table-owner': tableOwner, 'field-kind': fieldKind, flows } };
