// Components dispatch, and sagas do. See docs/developing/client.md.

/** @typedef {import('eslint').Rule.Node} Node */

const REACT = /^react(-redux|-router-dom)?$/;
const SAGAS = /^(typed-)?redux-saga(\/|$)/;
/** What hands its arguments to a saga. */
const TO_SAGA = /^(dispatch|hide|(?!use)\w+(Saga|Form))$/;

/** @type {import('eslint').Rule.RuleModule} */
export const flows = {
  create(context) {
    const { sourceCode } = context;

    const isReactFile = sourceCode.ast.body.some(
      (node) => node.type === 'ImportDeclaration' && REACT.test(String(node.source.value)),
    );

    /** @type {(node: Node, hook: RegExp) => boolean} Whether `const [a, b] = hook()` declares it. */
    function comesFrom(node, hook) {
      let scope = /** @type {import('eslint').Scope.Scope | null} */ (sourceCode.getScope(node));
      const name = node.type === 'Identifier' ? node.name : '';

      while (scope && !scope.set.has(name)) {
        scope = scope.upper;
      }

      const declaration = scope?.set.get(name)?.defs[0]?.node;
      const init = declaration?.type === 'VariableDeclarator' ? declaration.init : undefined;

      return init?.type === 'CallExpression' && hook.test(sourceCode.getText(init.callee));
    }

    /** @param {Node} node Something that is awaited. */
    function checkWait(node) {
      const callee = node.type === 'CallExpression' && /** @type {Node} */ (node.callee);

      if (callee && comesFrom(callee, /(Dispatch|Mutation|Lazy\w+Query)$/)) {
        context.report({ node, message: 'A hook orders no calls. Dispatch, and let a saga wait.' });
      }
    }

    if (!isReactFile) {
      return {};
    }

    return {
      AwaitExpression: (node) => checkWait(/** @type {Node} */ (node.argument)),
      MemberExpression({ object, property }) {
        if (property.type === 'Identifier' && /^(then|catch|finally|unwrap)$/.test(property.name)) {
          checkWait(/** @type {Node} */ (object));
        }
      },
      ImportDeclaration(node) {
        const isType = 'importKind' in node && node.importKind === 'type';

        if (SAGAS.test(String(node.source.value)) && !isType) {
          context.report({ node, message: 'A saga has a file of its own, without React.' });
        }
      },
      'Property > Identifier.key[name="runSaga"], MemberExpression > Identifier[name="runSaga"]'(
        /** @type {Node} */ node,
      ) {
        context.report({
          node,
          message: 'A hook runs no saga. Declare it in its feature or page.',
        });
      },
      'Identifier[name=/^set[A-Z]/]'(/** @type {Node} */ node) {
        const isHandedOn = sourceCode
          .getAncestors(node)
          .some(
            (each) =>
              each.type === 'CallExpression' && TO_SAGA.test(sourceCode.getText(each.callee)),
          );

        if (isHandedOn && comesFrom(node, /^useState$/)) {
          context.report({ node, message: 'A saga calls no setter. Keep its state in a slice.' });
        }
      },
    };
  },
};
