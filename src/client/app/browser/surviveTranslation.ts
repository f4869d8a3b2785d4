/**
 * A browser's translation swaps text nodes for `<font>` elements, while React goes on using the
 * nodes. This puts a node back as soon as React changes it, removes it or inserts before it. The
 * browser then translates the new text.
 */
export function surviveTranslation(): void {
  const fonts = new WeakMap<Node, ChildNode>();
  const originals = new WeakMap<Node, Node[]>();
  const discarded = new WeakSet<Node>();
  const { prototype } = Element;
  const { removeChild, insertBefore } = prototype as unknown as Record<
    'removeChild' | 'insertBefore',
    (this: Node, ...nodes: (Node | null)[]) => never
  >;

  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      const nearby = [...addedNodes, previousSibling, nextSibling].filter(
        (node): node is ChildNode => node?.nodeName === 'FONT',
      );

      restore(target);

      for (const node of removedNodes) {
        // Several nodes may have become one element.
        const font = nearby.find((each) => !originals.has(each)) ?? nearby[0];

        if (font && node instanceof Text && !discarded.has(node)) {
          fonts.set(node, font);
          originals.set(font, [...(originals.get(font) ?? []), node]);
          observer.observe(node, { characterData: true });
        }
      }
    }
  });

  function restore(node: Node | null): void {
    const font = node && fonts.get(node);

    font?.replaceWith(...(originals.get(font) ?? []));
  }

  prototype.removeChild = function (child) {
    restore(child);

    // React's own removal, next to another node's translation, is not a swap.
    if (fonts.has(child)) {
      discarded.add(child);
    }

    return child.parentNode === this ? removeChild.call(this, child) : child;
  };

  prototype.insertBefore = function (node, next) {
    restore(next);

    return insertBefore.call(this, node, next?.parentNode === this ? next : null);
  };

  observer.observe(document.body, { childList: true, subtree: true });
}
