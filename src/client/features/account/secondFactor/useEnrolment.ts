import { useEffect } from 'react';
import { useDispatch, useSelector } from 'react-redux';

import {
  accountActions,
  type EnrolmentStep,
  type EnrolmentView,
  selectEnrolmentStep,
  type WithAccount,
} from '../slice';

interface Enrolment {
  step: EnrolmentStep | undefined;
  start: () => void;
  stop: () => void;
}

/** The enrolment that this view shows. It closes with the view, which drops its secrets. */
export function useEnrolment(view: EnrolmentView): Enrolment {
  const dispatch = useDispatch();

  useEffect(() => () => void dispatch(accountActions.enrolmentClosed(view)), [dispatch, view]);

  return {
    step: useSelector((state: WithAccount) => selectEnrolmentStep(state, view)),
    start: () => dispatch(accountActions.enrolmentStarted(view)),
    stop: () => dispatch(accountActions.enrolmentClosed(view)),
  };
}
