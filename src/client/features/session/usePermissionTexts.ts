import { use } from 'react';

import { FeaturesContext } from '@client/api/Feature';
import { defineTexts } from '@client/ui/texts/defineTexts';
import { type Permission, permissions } from '@contract/permissions';
import english from '@locales/en/console/permissions';

const { useText } = defineTexts('console/permissions', english);

/** A feature's own label takes precedence. A permission without a label is shown as its key. */
export function usePermissionTexts(): (key: string) => { label: string; hint: string } {
  const t = useText();
  const features = use(FeaturesContext);

  return (key) => {
    const [declared] = features.flatMap(
      (feature) => feature.permissions?.[key as Permission] ?? [],
    );
    const builtIn = (name: string): string => t(name as Parameters<typeof t>[0]);

    if (declared) {
      return { label: declared.label(), hint: declared.hint() };
    }

    return permissions.some((known) => known === key)
      ? { label: builtIn(key), hint: builtIn(`${key}.hint`) }
      : { label: key, hint: '' };
  };
}
