import { useLanguage } from '@client/ui/texts/language';
import { useFormats } from '@client/ui/texts/useFormats';
import { kindOf, valueOf } from '@contract/requests/kinds/registry';
import type { RequestContent } from '@contract/requests/requestDetail';
import {
  localise,
  type FieldDefinition,
  type TypeDefinition,
} from '@contract/requests/requestTypes';
import { isolate } from '@locales/bidi';

import { useText as useKindText } from '../types/kinds/texts';
import { useText } from './texts';

export interface Fact {
  id: string;
  label: string;
  /** Empty if nothing was entered. */
  text: string;
}

interface ContentFacts {
  labelOf: (field: FieldDefinition) => string;
  ofField: (field: FieldDefinition, content: RequestContent) => Fact;
  ofEverything: (content: RequestContent) => Fact[];
}

/** Formats a request's values for display in the user's locale. */
export function useContentFacts(definition: TypeDefinition): ContentFacts {
  const t = useText();
  const kindText = useKindText();
  const formats = useFormats();
  const language = useLanguage();

  const labelOf: ContentFacts['labelOf'] = ({ label }) => localise(definition, label, language);

  function textOf(field: FieldDefinition, { fields, currency }: RequestContent): string {
    const value = valueOf(field, fields);

    return value === undefined
      ? ''
      : kindOf(field).text(value, {
          ...formats,
          money: (amount) => formats.money(amount, currency),
          yesOrNo: (isYes) => kindText(isYes ? 'yes' : 'no'),
          localise: (text) => localise(definition, text, language),
        });
  }

  const ofField: ContentFacts['ofField'] = (field, content) => ({
    id: `fields.${field.name}`,
    label: labelOf(field),
    text: textOf(field, content),
  });

  return {
    labelOf,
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
