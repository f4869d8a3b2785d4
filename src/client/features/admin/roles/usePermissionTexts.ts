import { use } from 'react';

import { FeaturesContext } from '@client/api/Feature';
import { permissions } from '@contract/permissions';

import { useText } from './texts';

/** A feature's own label takes precedence. A permission without a label is shown as its key. */
export function usePermissionTexts(): (key: string) => { label: string; hint: string } {
  const t = useText();
  const features = use(FeaturesContext);

  return (key) => {
    const permission = permissions.find((known) => known === key);

    if (!permission) {
      return { label: key, hint: '' };
    }

    const [declared] = features.flatMap((feature) => feature.permissions?.[permission] ?? []);
    const builtIn = (name: string): string => t(name as Parameters<typeof t>[0]);

    return {
      label: declared?.label() ?? builtIn(permission),
      hint: declared?.hint() ?? builtIn(`${permission}.hint`),
    };
  };
}
