import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const FEATURES = path.join(__dirname, '../../../src/client/features');

/** The names of the functions in the features whose text matches `pattern`. */
function functionsWith(pattern: RegExp): string[] {
  return readdirSync(FEATURES, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) =>
      readFileSync(path.join(FEATURES, file), 'utf8').split(/^(?=\S.*function )|^(?=function )/m),
    )
    .flatMap((text) => (pattern.test(text) && /^.*function (\w+)/.exec(text)?.[1]) || [])
    .sort();
}

/** For the tests that walk every form, so that they fail for one that they have not tried. */
export const findForms = {
  defined: (): string[] => functionsWith(/^export function [^]*?\): (Form|Filing)Definition/),
  unsaved: (): string[] => functionsWith(/= useUnsavedForm\(/),
  withoutOutbox: (): string[] =>
    functionsWith(/<form\b|component="form"|= useDraft\(/).filter((name) => name !== 'useForm'),
};
