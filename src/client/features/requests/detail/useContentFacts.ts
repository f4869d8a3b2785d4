import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import type { RequestContent } from '@contract/requests/requestDetail';
import {
  localise,
  type FieldDefinition,
  type TypeDefinition,
} from '@contract/requests/requestTypes';
import { isolate } from '@locales/bidi';

import { useText } from './texts';

export interface Fact {
  id: string;
  label: string;
  /** Empty if nothing was entered. */
  text: string;
}

interface ContentFacts {
  ofField: (field: FieldDefinition, content: RequestContent) => Fact;
  ofEverything: (content: RequestContent) => Fact[];
}

/** Formats a request's values for display in the user's locale. */
export function useContentFacts(definition: TypeDefinition): ContentFacts {
  const t = useText();
  const formats = useFormats();
  const language = useLanguage();

  function textOf({ name, kind }: FieldDefinition, { fields, currency }: RequestContent): string {
    const value = Object.hasOwn(fields, name) ? fields[name] : undefined;

    if (kind === 'checkbox') {
      return t(value ? 'yes' : 'no');
    }

    if (Array.isArray(value)) {
      return value
        .map(
          ({ item, quantity, unitPrice }) =>
            `${isolate(item)}: ${formats.decimal(quantity)} × ${formats.money(unitPrice, currency)}`,
        )
        .join('\n');
    }

    if (typeof value !== 'string') {
      return '';
    }

    switch (kind) {
      case 'money':
        return formats.money(value, currency);
      case 'number':
        return formats.decimal(value);
      case 'date':
        return formats.date(value);
      case 'choice':
        return localise(definition, value, language);
      default:
        return value;
    }
  }

  const ofField: ContentFacts['ofField'] = (field, content) => ({
    id: `fields.${field.name}`,
    label: localise(definition, field.label, language),
    text: textOf(field, content),
  });

  return {
    ofField,
    ofEverything: (content) => [
      { id: 'title', label: t('title'), text: content.title },
      {
        id: 'amount',
        label: t('amount'),
        text: content.amount ? formats.money(content.amount, content.currency) : '',
      },
      { id: 'description', label: t('description'), text: content.description },
      ...definition.fields.map((field) => ofField(field, content)),
      {
        id: 'files',
        label: t('attachments'),
        // The checksum reveals a file that was replaced by another with the same name.
        text: content.files
          .map(({ name, sha256 }) => `${isolate(name)} (${sha256.slice(0, 7)})`)
          .join('\n'),
      },
    ],
  };
}
