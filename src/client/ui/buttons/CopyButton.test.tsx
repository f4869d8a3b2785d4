/** @jest-environment jsdom */
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';

import { TextToCopy } from './CopyButton';

test('copies the text, and shows the confirmation only until the text changes', async () => {
  const user = userEvent.setup();
  const { rerender } = render(<TextToCopy text="first" />);

  await user.click(screen.getByRole('button', { name: 'Copy' }));
  await screen.findByText('Copied');
  expect(await navigator.clipboard.readText()).toBe('first');

  rerender(<TextToCopy text="second" />);
  expect(screen.getByRole('status').textContent).toBe('');
});

test('selects the text if clipboard access is denied', async () => {
  const user = userEvent.setup();

  jest.spyOn(navigator.clipboard, 'writeText').mockRejectedValueOnce(new Error('Not allowed'));
  render(<TextToCopy text="first" />);

  await user.click(screen.getByRole('button', { name: 'Copy' }));
  await screen.findByText(/It is selected/);
  expect(String(getSelection())).toBe('first');
});
