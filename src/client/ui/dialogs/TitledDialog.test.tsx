/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

import { TitledDialog } from './TitledDialog';

test('a backdrop click closes the dialog only until something is typed', async () => {
  const onClose = jest.fn();

  render(
    <TitledDialog title="New role" onClose={onClose}>
      <input aria-label="Name" />
    </TitledDialog>,
  );

  const beside = screen.getByRole('dialog').parentElement;

  await userEvent.click(beside);
  expect(onClose).toHaveBeenCalledTimes(1);

  await userEvent.type(screen.getByLabelText('Name'), 'Auditor');
  await userEvent.click(beside);
  expect(onClose).toHaveBeenCalledTimes(1);

  await userEvent.click(screen.getByRole('button', { name: 'Close' }));
  expect(onClose).toHaveBeenCalledTimes(2);
});
