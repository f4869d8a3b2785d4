import HtmlPlugin from 'html-webpack-plugin';
import { type Compilation, type Compiler, type Module, NormalModule } from 'webpack';

import { PAGE_SCRIPTS_ELEMENT_ID, type PageScripts } from '../src/contract/http/pageScripts';

const PAGE_ENTRY = /path: ['"](.+?)['"][^{}]*?import\(['"](.+?)['"]\)/g;

/** Lists in `index.html` the scripts of each page in the route table, for the server to preload. */
export class PageScriptsPlugin {
  constructor(private readonly routeTable: string) {}

  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(PageScriptsPlugin.name, (compilation) => {
      let table: Module | undefined;

      // Later it is joined with other modules, and cannot be found by its name.
      compilation.hooks.finishModules.tap(PageScriptsPlugin.name, (modules) => {
        table = [...modules].find(
          (module) => module instanceof NormalModule && module.resource === this.routeTable,
        );
      });

      HtmlPlugin.getCompilationHooks(compilation).alterAssetTagGroups.tap(
        PageScriptsPlugin.name,
        (groups) => {
          const attributes = { type: 'application/json', id: PAGE_SCRIPTS_ELEMENT_ID };
          const json = JSON.stringify(this.listPages(table, compilation));

          groups.headTags.push(HtmlPlugin.createHtmlTagObject('script', attributes, json));

          return groups;
        },
      );
    });
  }

  private listPages(table: Module | undefined, { chunkGraph }: Compilation): PageScripts[] {
    const entries = [...String(table?.originalSource()?.source()).matchAll(PAGE_ENTRY)];

    if (entries.length !== table?.blocks.length) {
      throw new Error(`In ${this.routeTable}, each page must follow a path that is plain text.`);
    }

    return entries.map(([, path = '', request]) => {
      const block = table.blocks.find((each) => each.request === request);
      const files = (block && chunkGraph.getBlockChunkGroup(block)?.getFiles()) ?? [];

      return { path, scripts: files.map((file) => `/${file}`) };
    });
  }
}
