// Applications made of published packages, each built with the plugin and opened in a real old browser.
import { describe, expect, it } from 'vitest';
import { APPLICATIONS, buildApplication } from '../apps/catalog';
import { visit } from '../apps/visit';
import { onEngines, QUERIES } from '../support/engines';

describe.each(Object.keys(APPLICATIONS))('%s', (name) => {
  onEngines(name === 'react-router' ? ['chromium-67', 'phantomjs'] : ['chromium-67'], (engine) => {
    it('does its work, and the build has nothing to warn of', async () => {
      const { files, warnings } = await buildApplication(name, QUERIES[engine.name], true);
      expect(await visit(engine, files)).toBe(APPLICATIONS[name].says);
      expect(warnings).toEqual([]);
    });
  });
});
