// esfill's support data, for Babel's targets.
import browserslist from 'browserslist';
import { allIds, spansOf } from '../catalog/catalog';
import { asChrome, lacksFeature, type Target } from '../targets/targets';
import { compareVersions } from '../util/versions';

type BabelTargets = Record<string, string | undefined>;

function toTarget(engine: string, version: string): Target {
  const name = `${engine} ${version}`;
  if (engine !== 'electron')
    return asChrome({
      name,
      engine: engine.replace('_mobile', '-android'),
      version: version === 'tp' ? '999' : version,
    });
  const [oldest] = browserslist(`electron >= ${version.split('.', 2).join('.')}`).slice(-1);
  return { name, engine: 'chrome', version: oldest.split(' ')[1] };
}

export function toTargets(targets: BabelTargets): Target[] {
  return Object.entries(targets).map(([engine, version]) => toTarget(engine, version!));
}

/** Babel treats a target's version as a minimum, and a later version may have introduced a fault. */
export function fromThenOn(target: Target): Target[] {
  const faults = allIds().flatMap((id) => spansOf(id, target.engine).filter(([, isLacking]) => isLacking));
  const later = new Set(faults.map(([since]) => since).filter((since) => compareVersions(since, target.version) > 0));
  return [target, ...[...later].map((version) => ({ ...target, version }))];
}

/** For each feature, the targets that have it, in Babel's format of minimum versions. */
export function compatData(targets: BabelTargets): Record<string, Record<string, string>> {
  const known = Object.entries(targets).map(([engine, version]) => ({
    engine,
    versions: fromThenOn(toTarget(engine, version!)),
  }));
  const rowOf = (id: string): Record<string, string> =>
    Object.fromEntries(
      known
        .filter(({ versions }) => !versions.some((target) => lacksFeature(target, id)))
        .map(({ engine }) => [engine, '0.0.0'])
    );
  return Object.fromEntries(allIds().map((id) => [id, rowOf(id)]));
}
