import { expect, it } from 'vitest';
import { AUTO, DETECT, evaluate, onEngines } from '../support/engines';
import { FAKE, FAULTS } from '../support/faults';

onEngines(['node'], (engine) => {
  it.each(Object.keys(FAULTS))('%s', async (name) => {
    const [model, program, expected] = FAULTS[name];
    expect(await evaluate(engine, [FAKE, model], program)).not.toEqual(expected);
    expect(await evaluate(engine, [FAKE, model, AUTO], program)).toEqual(expected);
  });

  it('a cube root that is off in the last place stays', async () => {
    const model = "fake(Math, 'cbrt', (native) => (x) => native(x) + (x === 27 ? 2 ** -51 : 0));";
    expect(await evaluate(engine, [FAKE, model, DETECT], () => [Math.cbrt(27) === 3, detect()['math/cbrt']])).toEqual([
      false,
      'native',
    ]);
  });
});

onEngines(['node-0.10'], (engine) => {
  it.each(['/* builtin */', '/* ecmascript */'])('natives that print %s are told from scripts', async (body) => {
    const model = `(function (native) { Function.prototype.toString = function () {
      var source = native.call(this);
      return ${body.includes('ecmascript')} || /native code. }$/.test(source) ? 'function(){${body}}' : source;
    }; })(Function.prototype.toString);
    Math.sign = function (x) { return x > 0 ? 1 : x < 0 ? -1 : +x; };`;
    const result = await evaluate(engine, [model, DETECT], () => [
      detect()['math/sign'],
      detect()['object/is'],
      detect()['regexp/exec'],
    ]);
    expect(result).toEqual(['patched', 'native', 'broken']);
  });
});
