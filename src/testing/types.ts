// The public types of `countersign/testing`. They are published as one declaration file, so they
// must not use types from a devDependency.
export type * from './types/explore';
export type * from './types/network';
export type * from './types/scenario';
export type * from './types/store';
export type * from './types/tab';
export type * from './types/verbs';
