import type { ChoiceOption } from '@client/ui/forms/fields';
import type { FieldValue } from '@contract/requests/fieldValues';
import { type FieldKind, fieldKinds, type ValueOfKind } from '@contract/requests/kinds/registry';

import { checkbox } from './checkbox';
import { choice } from './choice';
import { date } from './date';
import type { KindUi } from './KindUi';
import { lineItems } from './lineItems';
import { longText } from './longText';
import { money } from './money';
import { number } from './number';
import { text } from './text';
import { t } from './texts';

const kinds: { [Name in FieldKind]: KindUi<ValueOfKind<Name>> } = {
  text,
  longText,
  number,
  money,
  date,
  choice,
  checkbox,
  lineItems,
};

export const uiOf = ({ kind }: { kind: FieldKind }): KindUi<FieldValue> => kinds[kind];

export const kindOptions = (): ChoiceOption[] =>
  fieldKinds.map((kind) => ({ value: kind, label: t(kind) }));
