import HtmlPlugin from 'html-webpack-plugin';
import { type Compilation, type Compiler, NormalModule } from 'webpack';

import { PAGE_SCRIPTS_ELEMENT_ID, type PageScripts } from '../src/contract/http/pageScripts';

const PAGE_ENTRY = /path: ['"](.+?)['"][^{}]*?page: *\(\) *=> *import\(['"](.+?)['"]\)/g;

/** Lists in `index.html` the scripts of each declared page, for the server to preload. */
export class PageScriptsPlugin {
  constructor(private readonly featureFiles: RegExp) {}

  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(PageScriptsPlugin.name, (compilation) => {
      let features: NormalModule[] = [];

      // After this hook, modules are concatenated and cannot be found by name.
      compilation.hooks.finishModules.tap(PageScriptsPlugin.name, (modules) => {
        features = [...modules]
          .filter((module) => module instanceof NormalModule)
          .filter(({ resource }) => this.featureFiles.test(resource))
          .sort((one, other) => one.resource.localeCompare(other.resource));
      });

      HtmlPlugin.getCompilationHooks(compilation).alterAssetTagGroups.tap(
        PageScriptsPlugin.name,
        (groups) => {
          const attributes = { type: 'application/json', id: PAGE_SCRIPTS_ELEMENT_ID };
          const json = JSON.stringify(features.flatMap((each) => listPages(each, compilation)));

          groups.headTags.push(HtmlPlugin.createHtmlTagObject('script', attributes, json));

          return groups;
        },
      );
    });
  }
}

function listPages(feature: NormalModule, { chunkGraph }: Compilation): PageScripts[] {
  const source = String(feature.originalSource()?.source());
  const entries = [...source.matchAll(PAGE_ENTRY)];

  if (entries.length !== [...source.matchAll(/\bpage:/g)].length) {
    throw new Error(
      `In ${feature.resource}, each page must follow a path that is a string literal.`,
    );
  }

  return entries.map(([, path = '', request]) => {
    const block = feature.blocks.find((each) => each.request === request);
    const files = (block && chunkGraph.getBlockChunkGroup(block)?.getFiles()) ?? [];

    return { path, scripts: files.map((file) => `/${file}`) };
  });
}
