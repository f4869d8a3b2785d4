import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import FormHelperText from '@mui/material/FormHelperText';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { Plus } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';

import type { FormRow } from '@contract/forms';

import { Panel } from '../../display/Panel';
import { VisuallyHidden } from '../../display/VisuallyHidden';
import { Callout } from '../../feedback/Callout';
import { useDescribeField } from '../../texts/useDescribeField';
import { FieldGroup } from '../FieldFrame';
import { FieldGrid } from '../FieldGrid';
import { errorsWithin, rowsOf, textOf, type FormField, type InputProps } from '../fields';
import { isEnterInLastInput } from '../formKeys';
import { useText } from '../texts';
import { RowActions } from './RowActions';
import { lastRowId, useRowPaste, type PasteOptions } from './useRowPaste';

export interface RowsOptions {
  fieldsOf: (row: FormRow) => FormField[];
  /** Such as "Line 2". */
  nameOf: (position: number) => string;
  newRow: FormRow;
  addLabel: string;
  isOrdered?: boolean;
  /** See `FieldGrid`. */
  line?: string;
  summaryOf?: (row: FormRow) => ReactNode;
  footer?: ReactNode;
  /** Lets cells from a spreadsheet be pasted as rows. */
  paste?: PasteOptions;
}

/** Rows of fields that can be added, removed and moved. A row's `rowId` follows it as it moves. */
export function RowsInput(props: InputProps & RowsOptions): ReactNode {
  const { field, value, error, innerErrors, readOnly, onChange, nameOf } = props;
  const t = useText();
  const describe = useDescribeField();
  const addButton = useRef<HTMLButtonElement>(null);
  const [addedId, setAddedId] = useState<string>();
  const [announcement, setAnnouncement] = useState('');
  const rows = rowsOf(value);
  const { outcome, onPaste, undo } = useRowPaste(
    rows,
    props.newRow,
    onChange,
    readOnly ? undefined : props.paste,
  );

  const isPasted = outcome?.isRefused === false;

  function undoPaste(): void {
    undo();
    addButton.current?.focus();
  }

  function add(): void {
    const rowId = String(lastRowId(rows) + 1);

    setAddedId(rowId);
    onChange([...rows, { ...props.newRow, rowId }]);
  }

  function remove(index: number): void {
    onChange(rows.toSpliced(index, 1));
    addButton.current?.focus();
  }

  function move(row: FormRow, from: number, to: number): void {
    onChange(rows.toSpliced(from, 1).toSpliced(to, 0, row));
    setAnnouncement(t('moved', { row: nameOf(from + 1), place: to + 1, count: rows.length }));
  }

  function renderRow(row: FormRow, index: number): ReactNode {
    const name = nameOf(index + 1);
    const rowError = innerErrors.find((each) => each.field === String(index));

    const fields = props
      .fieldsOf(row)
      .map((each, column) => ({ ...each, autoFocus: column === 0 && row.rowId === addedId }));

    return (
      <Panel
        key={textOf(row.rowId)}
        role="group"
        aria-label={name}
        data-row
        onPaste={(event) => onPaste(event, index, fields)}
        onKeyDown={(event) => {
          if (isPasted && (event.ctrlKey || event.metaKey) && event.key === 'z') {
            event.preventDefault();
            undo();
          }

          if (!readOnly && index === rows.length - 1 && isEnterInLastInput(event)) {
            event.preventDefault();
            add();
          }
        }}
        sx={{ p: 1.5, pt: 0.5 }}
      >
        <Box sx={{ display: 'flex', alignItems: 'center', gap: 1, minHeight: 32, mr: -1 }}>
          <Typography variant="caption" color="textSecondary" sx={{ mr: 'auto', fontWeight: 600 }}>
            {name}
          </Typography>
          {props.summaryOf?.(row)}
          {!readOnly && (
            <RowActions
              row={name}
              isFirst={index === 0}
              isLast={index === rows.length - 1}
              onMove={props.isOrdered ? (by) => move(row, index, index + by) : undefined}
              onRemove={() => remove(index)}
            />
          )}
        </Box>
        <FieldGrid
          fields={fields}
          values={row}
          errors={errorsWithin(innerErrors, String(index))}
          readOnly={readOnly}
          line={props.line}
          onChange={(part, typed, path) =>
            onChange(
              rows.with(index, { ...row, [part]: typed as FormRow[string] }),
              `${index}.${path}`,
            )
          }
        />
        {rowError && <FormHelperText error>{describe(rowError)}</FormHelperText>}
      </Panel>
    );
  }

  return (
    <FieldGroup field={field} error={error}>
      <Stack spacing={1}>
        {rows.map(renderRow)}
        {outcome?.isRefused && (
          <Callout tone="error">
            {t('pasteRefused', { count: outcome.count, limit: props.paste?.maxRows ?? 0 })}
          </Callout>
        )}
        {isPasted && (
          <Callout
            tone="info"
            button={{ label: t('undoPaste'), onClick: undoPaste, disabled: readOnly }}
          >
            {t('pasted', { count: outcome.count })}
          </Callout>
        )}
        <Box
          sx={{
            display: 'flex',
            flexWrap: 'wrap',
            alignItems: 'center',
            justifyContent: 'space-between',
            gap: 1,
          }}
        >
          <Button
            ref={addButton}
            size="small"
            startIcon={<Plus />}
            disabled={readOnly}
            onClick={add}
          >
            {props.addLabel}
          </Button>
          {props.footer}
        </Box>
      </Stack>
      <VisuallyHidden aria-live="polite">
        {isPasted ? t('pasteAnnounced') : announcement}
      </VisuallyHidden>
    </FieldGroup>
  );
}
