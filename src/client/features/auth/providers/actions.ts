import { createAction } from '@reduxjs/toolkit';

import type { OfferedProvider } from '@contract/bootstrap';

export const providerChosen = createAction<OfferedProvider, 'providers/chosen'>('providers/chosen');

export const popupBlocked = createAction('providers/popupBlocked');
