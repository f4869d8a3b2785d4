import { isAction, type Action } from '@reduxjs/toolkit';
import type { SagaMonitor, Task } from 'redux-saga';

interface Effect {
  type?: string;
  payload?: { fn?: { name: string }; args?: unknown[]; pattern?: unknown };
}

interface Frame {
  parent: Frame | undefined;
  /** Empty for an effect that is not a saga, such as a `race` or a `take`. */
  name: string;
  /** The action that this saga last took, or else the one that started it. */
  action: Action | undefined;
  effect: Effect;
  task?: Task;
}

/** These only run other sagas, so their names are left out. */
const WRAPPER_SAGAS =
  /^(take(Every|Latest|Leading)|keepRunning|supervise|rootSaga|wait(Until|ForAccess)|sleep)/;

/** Tracks which sagas are running, and which one an error came from. */
export class SagaTracker implements SagaMonitor {
  private readonly frames = new Map<number, Frame>();
  private readonly origins = new WeakMap<object, Frame>();

  /** Each running saga as its call chain, such as `uploadsSaga › queueSaga › runUpload`. */
  running(): string[] {
    const frames = [...this.frames.values()].filter(
      ({ name, task }) => name && (task?.isRunning() ?? true),
    );

    return frames.map(chainOf);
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
  const { fn } = payload ?? {};
  const isSaga = Object.prototype.toString.call(fn) === '[object GeneratorFunction]';

  return fn && isSaga && !WRAPPER_SAGAS.test(fn.name) ? fn.name : '';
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

function chainOf({ parent, name }: Frame): string {
  return [parent && chainOf(parent), name].filter(Boolean).join(' › ');
}
