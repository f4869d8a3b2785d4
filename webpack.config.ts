import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import CompressionPlugin from 'compression-webpack-plugin';
import HtmlPlugin from 'html-webpack-plugin';
import MinimizerPlugin from 'minimizer-webpack-plugin';
import {
  BannerPlugin,
  Compilation,
  DefinePlugin,
  HotModuleReplacementPlugin,
  sources,
  type Chunk,
  type Compiler,
  type Configuration,
  type Module,
} from 'webpack';
import type { Configuration as DevServerConfiguration } from 'webpack-dev-server';

import { PageScriptsPlugin } from './scripts/PageScriptsPlugin';

const fromRoot = (...parts: string[]): string => path.join(__dirname, ...parts);

const { dependencies } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')) as {
  dependencies: Record<string, string>;
};

const FEATURE_FILES = /src.client.features.[^/\\]+.feature\.ts$/;

interface Build {
  name: 'client' | 'prerender' | 'server' | 'testing';
  isDev: boolean;
}

/** `npm run dev` builds outside `dist/`, so that `npm start` never serves a development build. */
function outputFolder({ name, isDev }: Build): string {
  return fromRoot(isDev ? '.cache/dev' : 'dist', name);
}

function typescript(build: Build): Configuration {
  const { name, isDev } = build;
  const react = { runtime: 'automatic', development: isDev, refresh: isDev && name === 'client' };

  return {
    name,
    context: __dirname,
    mode: isDev ? 'development' : 'production',
    stats: 'errors-warnings',
    cache: {
      type: 'filesystem',
      cacheDirectory: fromRoot('.cache/webpack'),
      buildDependencies: { config: [__filename] },
    },
    resolve: {
      extensions: ['.ts', '.tsx', '.js'],
      alias: {
        '@client': fromRoot('src/client'),
        '@contract': fromRoot('src/contract'),
        '@locales': fromRoot('src/locales'),
        '@mocks': fromRoot('mocks'),
        '@server': fromRoot('src/server'),
      },
    },
    module: {
      rules: [
        { test: /\.svg$/, type: 'asset/resource' },
        // These do not declare it, so they would stay although all that imports them is unused.
        { test: /node_modules.(hoist-non-react-statics|react-is)[/\\]/, sideEffects: false },
        {
          test: /\.tsx?$/,
          loader: 'swc-loader',
          options: { jsc: { target: 'es2022', transform: { react } } },
        },
      ],
    },
  };
}

/** Serves the assets itself, and proxies pages and the API to the real server. */
function devServer(): DevServerConfiguration {
  return {
    host: '127.0.0.1',
    port: process.env.PORT,
    static: false,
    compress: false,
    // The overlay is an iframe with inline styles, which need no exception in the security policy.
    client: { overlay: { errors: true, warnings: false, runtimeErrors: false } },
    // The server embeds the session in the page, so it needs the file on disk.
    devMiddleware: { index: false, writeToDisk: (file) => file.endsWith('.html') },
    proxy: [
      {
        context: (url: string) => !/^\/(assets\/(?!extensions\/)|ws$)/.test(url),
        target: process.env.DEV_API_URL,
      },
    ],
  };
}

/** English stays in the chunks that use it. Each other language has one chunk for all its texts. */
function translationChunk(module: Module): string | undefined {
  const file = path.relative(fromRoot('src/locales'), module.nameForCondition() ?? '/');
  const [language, folder = ''] = file.split(path.sep);

  return language !== 'en' && ['console', 'shared'].includes(folder)
    ? `locale-${language}`
    : undefined;
}

/**
 * Leaves a tiny entry chunk that only requests React DOM. With DevTools open, as in every profile,
 * V8 reparses the whole script that starts a fetch before sending it.
 */
function entryBody(entry: string, name: string) {
  return {
    chunks: (chunk: Chunk) => chunk.name === entry,
    test: (module: Module) => !module.nameForCondition()?.endsWith('reactDom.ts'),
    name,
    enforce: true,
  };
}

function client(isDev: boolean): Configuration {
  const build: Build = { name: 'client', isDev };
  const page = { template: 'public/index.html', minify: false };
  const shared = typescript(build);

  return {
    ...shared,
    entry: {
      ...(!isDev && { firstScreen: './src/client/app/firstScreen/show.ts' }),
      main: ['./src/client/app/reactDom.ts', './src/client/app/main.tsx'],
      extensible: ['./src/client/app/reactDom.ts', './src/client/app/extensible.ts'],
    },
    resolve: {
      ...shared.resolve,
      alias: {
        ...shared.resolve?.alias,
        // connected-react-router needs it only for its own time travel, which is switched off.
        'lodash.isequalwith': false,
        // The same, without the list of tags for `styled.div`, which MUI does not use.
        '@emotion/styled$': '@emotion/styled/base',
      },
    },
    // The Content-Security-Policy allows no `eval`, in development either.
    devtool: isDev ? 'cheap-module-source-map' : false,
    output: {
      path: outputFolder(build),
      publicPath: '/',
      filename: isDev ? 'assets/[name].js' : 'assets/[name].[contenthash:10].js',
      assetModuleFilename: 'assets/[name].[contenthash:10][ext]',
      hotUpdateChunkFilename: 'assets/[id].[fullhash].hot-update.js',
      hotUpdateMainFilename: 'assets/[runtime].[fullhash].hot-update.json',
      clean: !isDev,
    },
    optimization: {
      // Sequential ids compress 3 KB better than hashed ones, but a new build changes more files.
      ...(!isDev && { moduleIds: 'natural', chunkIds: 'total-size', mangleExports: 'size' }),
      // webpack's default minifier yields a blank page.
      minimizer: [
        new MinimizerPlugin({
          minify: MinimizerPlugin.swcMinify,
          minimizerOptions: { compress: { passes: 3 } },
        }),
      ],
      splitChunks: {
        cacheGroups: {
          ...(!isDev && {
            app: entryBody('main', 'app'),
            extensible: entryBody('extensible', 'extensible-app'),
          }),
          locales: {
            test: (module: Module) => translationChunk(module) !== undefined,
            name: translationChunk,
            enforce: true,
          },
          reactDom: {
            test: /node_modules.(react-dom.(client|cjs.react-dom-client)|scheduler)/,
            name: 'react-dom',
            enforce: true,
          },
        },
      },
    },
    performance: false,
    plugins: [
      new HtmlPlugin({ ...page, excludeChunks: ['extensible'] }),
      new HtmlPlugin({ ...page, excludeChunks: ['main'], filename: 'extensible.html' }),
      !isDev && new PageScriptsPlugin(FEATURE_FILES),
      // Chromium then compiles these as they download, and not function by function on the main thread.
      !isDev &&
        new BannerPlugin({
          banner: '//# allFunctionsCalledOnLoad',
          raw: true,
          test: /\/(app|extensible-app|react-dom)\./,
          stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1,
        }),
      isDev && new HotModuleReplacementPlugin(),
      isDev && new ReactRefreshPlugin({ overlay: false }),
      !isDev &&
        new CompressionPlugin({
          test: /\.js$/,
          algorithm: 'brotliCompress',
          filename: '[file].br',
        }),
      !isDev && new CompressionPlugin({ test: /\.js$/, algorithm: 'gzip', filename: '[file].gz' }),
    ],
    devServer: devServer(),
    infrastructureLogging: { level: 'error' },
  };
}

/** The client's components for Node, with which the server renders a list's first screen. */
function prerender(): Configuration {
  const build: Build = { name: 'prerender', isDev: false };
  const shared = typescript(build);

  return {
    ...shared,
    target: 'node20',
    entry: './src/client/app/firstScreen/render.tsx',
    devtool: false,
    output: {
      path: outputFolder(build),
      filename: 'index.cjs',
      chunkFilename: '[id].[contenthash:10].cjs',
      publicPath: '/',
      library: { type: 'commonjs-static' },
      clean: true,
    },
    optimization: { minimize: false, concatenateModules: false },
    plugins: [new DefinePlugin({ 'navigator.languages': '[]' })],
  };
}

/** The server starts this file as a process of its own, from the folder of its bundle. */
function copyPageRenderer(compiler: Compiler): void {
  const file = fromRoot('src/server/modules/files/previews/renderPage.mjs');

  compiler.hooks.thisCompilation.tap('copyPageRenderer', (compilation) => {
    compilation.fileDependencies.add(file);
    compilation.emitAsset(path.basename(file), new sources.RawSource(readFileSync(file)));
  });
}

/** The record's PDF reads them from the folder of the server's bundle. */
function copyFonts(compiler: Compiler): void {
  const folder = fromRoot('src/server/modules/records/pdf/fonts');

  compiler.hooks.thisCompilation.tap('copyFonts', (compilation) => {
    for (const name of readdirSync(folder)) {
      const bytes = readFileSync(path.join(folder, name));

      compilation.emitAsset(`fonts/${name}`, new sources.RawSource(bytes));
    }
  });
}

function server(isDev: boolean): Configuration {
  const build: Build = { name: 'server', isDev };
  const shared = typescript(build);
  const installed = new RegExp(`^(${Object.keys(dependencies).join('|')})(/|$)`);

  return {
    ...shared,
    target: 'node20',
    entry: { countersign: './src/server/app/main.ts', demo: './mocks/demo.ts' },
    devtool: false,
    externalsType: 'module',
    // The demo loads its fake providers only when they are first visited.
    externals: [installed, 'express', 'oauth2orize', 'oidc-provider'],
    // The entries locate the client relative to their `import.meta.url` at run time.
    module: { ...shared.module, parser: { javascript: { importMeta: false, url: false } } },
    output: { path: outputFolder(build), module: true, filename: '[name].mjs', clean: true },
    node: { __dirname: 'node-module' },
    optimization: { minimize: false, nodeEnv: false },
    plugins: [
      new BannerPlugin({ banner: '#!/usr/bin/env node', raw: true, entryOnly: true }),
      copyPageRenderer,
      copyFonts,
    ],
  };
}

/** One CommonJS bundle of all but the native modules, so that Jest needs no configuration. */
function kit(): Configuration {
  const build: Build = { name: 'testing', isDev: false };
  const shared = typescript(build);

  return {
    ...shared,
    target: 'node20',
    entry: './src/testing/index.ts',
    devtool: false,
    externalsType: 'commonjs',
    externals: [
      '@aws-sdk/client-s3',
      '@fastify/swagger-ui',
      '@node-rs/argon2',
      'better-sqlite3',
      // The fake provider's library reads its own folder.
      'oauth2orize',
      'pg-native',
      'sharp',
    ],
    module: {
      parser: { javascript: { dynamicImportMode: 'eager' } },
      rules: [
        ...(shared.module?.rules ?? []),
        // The PDF's line breaker reads its table from beside the bundle.
        { test: /\.trie$/, type: 'asset/resource', generator: { publicPath: './' } },
      ],
    },
    output: {
      path: outputFolder(build),
      filename: 'index.cjs',
      publicPath: '/',
      library: { type: 'commonjs-static' },
      clean: true,
    },
    node: { __dirname: false },
    plugins: [copyPageRenderer],
    // Module concatenation would rename sagas, whose names a timed-out wait prints.
    optimization: { minimize: false, concatenateModules: false },
  };
}

export default function configure(env: { dev?: boolean; kit?: boolean } = {}): Configuration[] {
  if (env.kit) {
    return [kit()];
  }

  return env.dev ? [client(true), server(true)] : [client(false), server(false), prerender()];
}
