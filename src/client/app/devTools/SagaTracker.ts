import { type Action, isAction } from '@reduxjs/toolkit';
import type { SagaMonitor, Task } from 'redux-saga';

import { startTimer } from '@client/api/services';
import { keepRunning, supervise } from '@client/api/supervisor';

interface Frame {
  parent: Frame | undefined;
  /** Empty for an effect that is not a saga, such as a `race` or a `take`. */
  name: string;
  /** The action that this saga last took, or else the one that started it. */
  action: Action | undefined;
  effect: Effect;
  task?: Task;
}

export interface SagaNode {
  name: string;
  /** The type of the action that it last took, or else of the one that started it. */
  after: string | undefined;
  /** Such as `session/signedIn`, `a timer of 300 ms` or `a state`. */
  waitsFor: string[];
  children: SagaNode[];
}

const SUPERVISORS: unknown[] = [keepRunning, supervise];

/** These only run other sagas, so their names are left out. */
const WRAPPER_SAGAS = /^(take(Every|Latest|Leading)|rootSaga|wait(Until|ForAccess)|sleep)/;

/** Tracks which sagas are running, and which one an error came from. */
export class SagaTracker implements SagaMonitor {
  private readonly frames = new Map<number, Frame>();
  private readonly putters = new WeakMap<object, Frame>();
  private latest: Frame | undefined;
  private readonly origins = new WeakMap<object, Frame>();

  /** Each running saga as its call chain, such as `uploadsSaga › queueSaga › runUpload`. */
  running(): string[] {
    const frames = [...this.frames.values()].filter(
      (frame) => isSaga(frame) && (frame.task?.isRunning() ?? true),
    );

    return frames.map(chainOf);
  }

  /** The running sagas, each with what it waits for. `types` are tried against its patterns. */
  tree(types: string[]): SagaNode[] {
    const frames = [...this.frames.values()].filter(({ task }) => task?.isRunning() ?? true);

    function nodeOf(saga: Frame): SagaNode {
      const own = frames.filter((frame) => sagaAround(frame) === saga);

      return {
        name: saga.name,
        after: saga.action?.type,
        waitsFor: [...new Set(own.flatMap(({ effect }) => describeWait(effect, types)))],
        children: own.filter(isSaga).map(nodeOf),
      };
    }

    return frames.filter((frame) => isSaga(frame) && !sagaAround(frame)).map(nodeOf);
  }

  /** The call chain of the saga that yielded the latest effect. */
  current(): string {
    return this.latest ? chainOf(this.latest) : '';
  }

  /** The call chain of the saga that put `action`, if one did. */
  putterOf(action: object): string | undefined {
    const frame = this.putters.get(action);

    return (frame && chainOf(frame)) || undefined;
  }

  /** Such as `filingSaga › file, after filing/submitted`. */
  originOf(error: unknown): string | undefined {
    const failedTask = [...this.frames.values()].findLast(({ task }) => task?.error() === error);
    const rejected = error instanceof Object ? this.origins.get(error) : undefined;
    const frame = failedTask && !isWithin(rejected, failedTask) ? failedTask : rejected;

    return frame && [chainOf(frame), frame.action?.type].filter(Boolean).join(', after ');
  }

  rootSagaStarted({ effectId }: { effectId: number }): void {
    this.frames.set(effectId, { parent: undefined, name: '', action: undefined, effect: {} });
  }

  effectTriggered({
    effectId,
    parentEffectId,
    effect,
  }: {
    effectId: number;
    parentEffectId: number;
    effect: Effect | undefined;
  }): void {
    const parent = this.frames.get(parentEffectId);

    this.latest = parent;

    if (parent && effect?.type === 'PUT' && effect.payload?.action instanceof Object) {
      this.putters.set(effect.payload.action, parent);
    }

    this.frames.set(effectId, {
      parent,
      name: nameOf(effect ?? {}),
      action: parent?.action,
      effect: effect ?? {},
    });
  }

  effectResolved(effectId: number, result: unknown): void {
    const frame = this.frames.get(effectId);

    if (isTask(result) && frame && (frame.effect.type === 'FORK' || !frame.parent)) {
      frame.task = result;

      // Removed only after the promise settles, so that a failed task's error can still be traced.
      const forget = (): void => void this.frames.delete(effectId);
      result.toPromise().then(forget, forget);

      return;
    }

    if (
      frame?.effect.type === 'TAKE' &&
      frame.effect.payload?.pattern !== '*' &&
      isAction(result)
    ) {
      noteAction(frame.parent, result);
    }

    this.frames.delete(effectId);
  }

  effectRejected(effectId: number, error: unknown): void {
    const frame = this.frames.get(effectId);

    // The first rejection is the innermost.
    if (frame && error instanceof Object && !this.origins.has(error)) {
      this.origins.set(error, frame);
    }

    this.frames.delete(effectId);
  }

  effectCancelled(effectId: number): void {
    this.frames.delete(effectId);
  }
}

function nameOf({ payload }: Effect): string {
  const { fn, args = [] } = payload ?? {};
  const isGenerator = Object.prototype.toString.call(fn) === '[object GeneratorFunction]';

  // The supervisor is given a name that survives minification.
  if (SUPERVISORS.includes(fn)) {
    return String(args[0]);
  }

  return fn && isGenerator && !WRAPPER_SAGAS.test(fn.name) ? fn.name : '';
}

/** A supervised saga has two frames of the same name, which count as one. */
function isSaga(frame: Frame): boolean {
  return frame.name !== '' && frame.name !== sagaAround(frame)?.name;
}

function sagaAround({ parent }: Frame): Frame | undefined {
  return parent && (isSaga(parent) ? parent : sagaAround(parent));
}

function isTask(result: unknown): result is Task {
  return result instanceof Object && 'toPromise' in result;
}

/** A `take` inside a `race` is attributed to the saga that contains the race. */
function noteAction(frame: Frame | undefined, action: Action): void {
  if (frame) {
    frame.action = action;

    if (frame.effect.type === 'RACE') {
      noteAction(frame.parent, action);
    }
  }
}

function isWithin(frame: Frame | undefined, outer: Frame): boolean {
  return frame !== undefined && (frame === outer || isWithin(frame.parent, outer));
}

function chainOf(frame: Frame): string {
  const outer = sagaAround(frame);

  return [outer && chainOf(outer), isSaga(frame) && frame.name].filter(Boolean).join(' › ');
}

interface Effect {
  type?: string;
  payload?: {
    fn?: { name: string };
    args?: unknown[];
    pattern?: unknown;
    action?: object;
    channel?: unknown;
  };
}

/** What a pending effect waits for. A pattern is a function, so `types` are tried against it. */
function describeWait({ type, payload = {} }: Effect, types: string[]): string[] {
  const { pattern, channel, fn, args = [] } = payload;

  if (type === 'TAKE') {
    if (channel) {
      return ['an event'];
    }

    return pattern === '*' ? ['a state'] : types.filter((each) => matches(pattern, each));
  }

  if (type !== 'CALL' || !fn) {
    return [];
  }

  const [first, second] = args as [{ method?: string; url?: string } | undefined, unknown];

  if (fn === startTimer) {
    return [`a timer of ${String(second)} ms`];
  }

  return first?.method && first.url ? [`${first.method} ${first.url}`] : [];
}

function matches(pattern: unknown, type: string): boolean {
  if (Array.isArray(pattern)) {
    return pattern.some((each) => matches(each, type));
  }

  if (typeof pattern === 'function' && !('type' in pattern)) {
    return Boolean((pattern as (action: object) => unknown)({ type, payload: {} }));
  }

  return String(pattern) === type;
}
