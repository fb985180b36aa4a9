// `AbortSignal.any`.
import { defaultReason, keepReason } from './reasons';

/** A signal with those that `any` has made of it. */
type Source = AbortSignal & { dependents?: Dependent[] };

interface Dependent {
  controller: AbortController;
  sources: Source[];
}

/** The signals that `any` has made are no sources themselves, so that each is reached in one step. */
type Combined = AbortSignal & { sources?: Source[] };

/** Runs `dispatch`, which calls the source's listeners, after its dependents are aborted and before their listeners run. */
function abortDependents(source: Source, reason: unknown, dispatch: () => void): void {
  const dependents = source.dependents?.splice(0) ?? [];
  for (const dependent of dependents) {
    Object.defineProperty(dependent.controller.signal, 'aborted', { value: true, configurable: true });
    keepReason(dependent.controller.signal, reason);
    for (const other of dependent.sources)
      if (other !== source) other.dependents!.splice(other.dependents!.indexOf(dependent), 1);
  }
  dispatch();
  for (const { controller } of dependents) controller.abort(reason);
}

function addAny(): void {
  const { abort } = AbortController.prototype;
  AbortController.prototype.abort = function (given) {
    if (!(this.signal as Source).dependents) return abort.call(this, given);
    const reason = given === undefined ? defaultReason() : given;
    abortDependents(this.signal, reason, () => abort.call(this, reason));
  };

  function dependentsOf(source: Source): Dependent[] {
    if (source.dependents) return source.dependents;
    // This serves a signal that the browser aborts itself, such as that of a timeout.
    source.addEventListener('abort', () => abortDependents(source, source.reason, () => {}));
    return Object.defineProperty(source, 'dependents', { value: [] }).dependents!;
  }

  AbortSignal.any = function any(iterable) {
    const signals: Combined[] = Array.isArray(iterable) ? iterable : Array.from(iterable);
    const [aborted] = signals.filter((signal) => signal.aborted);
    if (aborted) return AbortSignal.abort(aborted.reason);
    const all = ([] as Source[]).concat(...signals.map((signal) => signal.sources || signal));
    const dependent = {
      controller: new AbortController(),
      sources: all.filter((each, index) => all.indexOf(each) === index),
    };
    for (const source of dependent.sources) dependentsOf(source).push(dependent);
    return Object.defineProperty(dependent.controller.signal, 'sources', { value: dependent.sources });
  };
}

if (!AbortSignal.any) addAny();
