import * as emotion from '@emotion/react';
import * as Box from '@mui/material/Box';
import * as Button from '@mui/material/Button';
import * as IconButton from '@mui/material/IconButton';
import * as Link from '@mui/material/Link';
import * as Stack from '@mui/material/Stack';
import * as Typography from '@mui/material/Typography';
import * as defaultProps from '@mui/system/DefaultPropsProvider';
import * as toolkit from '@reduxjs/toolkit';
import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as reactDom from 'react-dom';
import * as reactRedux from 'react-redux';
import * as router from 'react-router-dom';
import * as effects from 'typed-redux-saga';

import * as clientSurface from './clientSurface';

/** An extension's script finds this as `countersignHost`. Its shape is part of the extension API. */
export interface Host {
  shared: Record<string, unknown>;
  loadUi: () => Promise<unknown>;
  /** Each script adds its exports under its name. They are a promise if it imports the UI. */
  extensions: Record<
    string,
    { default: clientSurface.Feature } | Promise<{ default: clientSurface.Feature }>
  >;
}

/**
 * `extension/scripts/configure.mjs` leaves these out of an extension's bundle. Any other MUI
 * component is bundled, and gets the theme and the style nonce through Emotion's contexts.
 */
export const shared: Host['shared'] = {
  'countersign/extension/client': clientSurface,
  '@emotion/react': emotion,
  '@mui/material/Box': Box,
  '@mui/material/Button': Button,
  '@mui/material/IconButton': IconButton,
  '@mui/material/Link': Link,
  '@mui/material/Stack': Stack,
  '@mui/material/Typography': Typography,
  '@mui/system/DefaultPropsProvider': defaultProps,
  '@reduxjs/toolkit': toolkit,
  react,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': reactDom,
  'react-redux': reactRedux,
  'react-router-dom': router,
  'typed-redux-saga': effects,
};
