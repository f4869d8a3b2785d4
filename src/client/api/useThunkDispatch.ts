import type { ThunkDispatch, UnknownAction } from '@reduxjs/toolkit';
import { useDispatch } from 'react-redux';

import type { ThunkExtra } from './serverApi';

export const useThunkDispatch =
  useDispatch.withTypes<ThunkDispatch<never, ThunkExtra, UnknownAction>>();
