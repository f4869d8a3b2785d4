import { useEffect, useRef, useState } from 'react';
import type { Task } from 'redux-saga';

import { keepRunning } from '@client/api/supervisor';
import { useThunkDispatch } from '@client/api/useThunkDispatch';

import { enrolmentSaga, type EnrolmentStep } from './enrolmentSaga';

interface Enrolment {
  step: EnrolmentStep;
  start: () => void;
  stop: () => void;
}

/** Runs the enrolment saga, and cancels it on unmount. */
export function useEnrolment(): Enrolment {
  const dispatch = useThunkDispatch();
  const [step, setStep] = useState<EnrolmentStep>({ name: 'idle' });
  const task = useRef<Task>(null);

  useEffect(() => () => task.current?.cancel(), []);

  return {
    step,
    start() {
      if (!task.current?.isRunning()) {
        task.current = dispatch((_dispatch, _getState, { runSaga }) =>
          runSaga(() => keepRunning('enrolmentSaga', () => enrolmentSaga(setStep))),
        );
      }
    },
    stop() {
      task.current?.cancel();
      setStep({ name: 'idle' });
    },
  };
}
