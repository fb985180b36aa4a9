// The rule for `self` and `setImmediate`. Libraries test for these globals to find out which host they are on, so a
// polyfill of one can make Node look like a browser, or a browser look like Node. Such a feature is therefore added only
// to a program that depends on it, or where no target could be mistaken for another host.
import { idOf, recordOf } from '../catalog/catalog';
import { featuresLacking, isBrowser, isServer, type Target } from './targets';

/** Whether a program that only tests for this feature must be left without it, so that the test gets the true answer. */
export const marksHost = (request: string): boolean => !!recordOf(idOf(request)).marksHost;

function wouldMark(id: string, targets: Target[]): boolean {
  const isMistakable = recordOf(id).marksHost === 'node' ? isServer : isBrowser;
  return marksHost(id) && (!targets.length || targets.some(isMistakable));
}

/** What a program gets of these features if it asks for a whole library. No target means any host. */
export const withoutHostMarks = (ids: string[], targets: Target[]): string[] =>
  ids.filter((id) => !wouldMark(id, targets));

/** The emulated kinds of regular expression are large, and a program that tests for them is faster without. */
const isEmulatedSyntax = (id: string): boolean => !!recordOf(id).standalone && !!recordOf(id).syntax;

/** Everything that the targets lack, as `esfill/auto` would install it. In development, bytes do not count. */
export const everythingFor = (targets: Target[], isForDevelopment = false): string[] =>
  withoutHostMarks([...featuresLacking(targets).keys()], targets).filter(
    (id) => isForDevelopment || !isEmulatedSyntax(id)
  );
