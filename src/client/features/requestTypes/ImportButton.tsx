import { useState, type ReactNode } from 'react';
import { useDispatch, useStore } from 'react-redux';
import { useHistory } from 'react-router-dom';

import { draftActions, selectHasDraft, type DraftsState } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { FileButton } from '@client/ui/buttons/FileButton';
import { ConfirmDialog } from '@client/ui/dialogs/ConfirmDialog';
import { TitledDialog } from '@client/ui/dialogs/TitledDialog';
import { Callout } from '@client/ui/feedback/Callout';
import type { RequestType, TypeDefinition } from '@contract/requests/requestTypes';

import { startingValues } from './editorValues';
import { useText } from './texts';
import { readTypeFile, type TypeFileResult } from './typeFile';
import { editorFor } from './typeForm';

/**
 * Opens a file in the editor, as a change to the type with the same key or as a new type. Saves
 * nothing.
 */
export function ImportButton({ types }: { types: RequestType[] }): ReactNode {
  const t = useText();
  const dispatch = useDispatch();
  const store = useStore<{ drafts: DraftsState }>();
  const history = useHistory();
  const [pendingImport, setPendingImport] = useState<TypeFileResult>();

  const savedAs = ({ key }: TypeDefinition): RequestType | undefined =>
    types.find(({ definition }) => definition.key === key);

  function open(definition: TypeDefinition): void {
    const saved = savedAs(definition);
    const { path, draftKey } = editorFor(saved?.definition.key);

    setPendingImport(undefined);
    dispatch(
      draftActions.overwritten({ key: draftKey, values: startingValues(definition, saved) }),
    );
    dispatch(noticeRaised(t('imported', { name: definition.name })));
    history.push(path);
  }

  function hasDraft(definition: TypeDefinition): boolean {
    return selectHasDraft(
      store.getState(),
      editorFor(savedAs(definition)?.definition.key).draftKey,
    );
  }

  async function pick([file]: [File, ...File[]]): Promise<void> {
    const reading = await readTypeFile(file);

    if (reading.ok && !hasDraft(reading.definition)) {
      open(reading.definition);
    } else {
      setPendingImport(reading);
    }
  }

  return (
    <>
      <FileButton label={t('import')} accept=".json,application/json" onPick={pick} />

      {pendingImport?.ok === false && (
        <TitledDialog title={t('import')} onClose={() => setPendingImport(undefined)}>
          <Callout tone="error">
            {t(pendingImport.cause, { detail: pendingImport.detail ?? '' })}
          </Callout>
        </TitledDialog>
      )}

      {pendingImport?.ok && (
        <ConfirmDialog
          question={t('replaceQuestion')}
          explanation={t('replaceExplanation')}
          action={t('replace')}
          onConfirm={() => open(pendingImport.definition)}
          onClose={() => setPendingImport(undefined)}
        />
      )}
    </>
  );
}
