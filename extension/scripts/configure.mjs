import { existsSync } from 'node:fs';
import path from 'node:path';

/** The console's own copies are used. `src/client/app/extensions/host.ts` supplies them. */
const CLIENT_SHARED = [
  'countersign/extension/client',
  '@emotion/react',
  '@mui/material/Box',
  '@mui/material/Button',
  '@mui/material/IconButton',
  '@mui/material/Link',
  '@mui/material/Stack',
  '@mui/material/Typography',
  '@mui/system/DefaultPropsProvider',
  '@reduxjs/toolkit',
  'react',
  'react/jsx-runtime',
  'react-dom',
  'react-redux',
  'react-router-dom',
  'typed-redux-saga',
];

const SERVER_SHARED = ['countersign/extension/server', 'kysely', 'zod/mini'];

/**
 * A webpack configuration for each side that the extension has.
 *
 * @param {import('./project.mjs').Project} project
 * @returns {import('webpack').Configuration[]}
 */
export function configure({ folder, name, dependencies, load }) {
  /** @param {string} stem */
  const find = (stem) =>
    ['.ts', '.tsx'].map((ending) => path.join(folder, stem + ending)).find(existsSync);

  const clientEntry = find('src/client/feature');
  const serverEntry = find('src/server/module');
  const Minimizer = load('minimizer-webpack-plugin');

  /** @type {import('webpack').Configuration} */
  const common = {
    context: folder,
    mode: 'production',
    performance: false,
    resolve: { extensions: ['.ts', '.tsx', '...'] },
    module: {
      rules: [
        { test: /\.(svg|png|jpe?g|webp)$/, type: 'asset/resource' },
        {
          test: /\.tsx?$/,
          loader: 'swc-loader',
          options: { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } },
        },
      ],
    },
  };

  /** @type {import('webpack').Configuration} */
  const client = {
    ...common,
    name: 'client',
    target: ['web', 'es2022'],
    entry: { feature: clientEntry ?? '' },
    externals: {
      ...Object.fromEntries(
        CLIENT_SHARED.map((each) => [each, `var countersignHost.shared["${each}"]`]),
      ),
      'countersign/extension/ui': 'promise countersignHost.loadUi()',
    },
    output: {
      path: path.join(folder, 'dist/client'),
      publicPath: `/assets/extensions/${name}/`,
      filename: '[name].[contenthash:10].js',
      uniqueName: `countersign-${name}`,
      globalObject: 'globalThis',
      library: { type: 'assign', name: ['countersignHost', 'extensions', name] },
      clean: true,
    },
    optimization: {
      // DevTools and the kit show sagas by their functions' names.
      minimizer: [
        new Minimizer({
          minify: Minimizer.swcMinify,
          minimizerOptions: { compress: { keep_fnames: true }, mangle: { keep_fnames: true } },
        }),
      ],
    },
  };

  /** @type {import('webpack').Configuration} */
  const server = {
    ...common,
    name: 'server',
    target: 'node20',
    entry: serverEntry,
    externalsType: 'commonjs',
    externals: [
      ...SERVER_SHARED,
      // npm installs these with the extension, and native ones cannot be bundled.
      ({ request = '' }, done) =>
        done(
          null,
          dependencies.some((each) => `${request}/`.startsWith(`${each}/`)) ? request : undefined,
        ),
    ],
    output: {
      path: path.join(folder, 'dist'),
      filename: 'server.cjs',
      library: { type: 'commonjs2' },
      asyncChunks: false,
    },
    optimization: { minimize: false },
  };

  return [...(clientEntry ? [client] : []), ...(serverEntry ? [server] : [])];
}
