// Runs the copies of a page's modules, in the order that the HTML standard gives the modules.
import { absolute, define, nameOfInlineModule, preload } from './copies';
import { adoptLinks } from './links';

type Step = (next: () => void) => void;

const { System } = SCOPE;
const { addScript, finish, isStarted, start } = esfillModules;

const scriptsMatching = (selector: string): HTMLScriptElement[] => [].slice.call(document.querySelectorAll(selector));

function report(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}

function fire(tag: HTMLScriptElement, type: string): void {
  const event = document.createEvent('Event');
  event.initEvent(type, false, false);
  if (tag.src) tag.dispatchEvent(event);
}

/**
 * The next script does not wait for a top-level `await`, but only for this module to start. An empty module that is
 * imported just before it tells when that is.
 */
function stepOfModule(tag: HTMLScriptElement): Step {
  const url = tag.src || nameOfInlineModule(tag.getAttribute('data-esfill')!);
  preload(url);
  return (next) => {
    let isFetched = false;
    function end(type: string): void {
      fire(tag, type);
      next();
    }
    function execute(): void {
      isFetched = true;
      Promise.resolve('load').then(end);
    }
    System.import(define([[define([[], () => ({ execute })]), url], () => ({})])).catch((error) => {
      if (!isFetched) end('error');
      report(error);
    });
  };
}

/** The starter has kept the parser from running this deferred script. */
const stepOfClassicScript =
  (tag: HTMLScriptElement): Step =>
  (next) => {
    const script = document.createElement('script');
    [].forEach.call(tag.attributes, ({ name, value }: Attr) => name === 'type' || script.setAttribute(name, value));
    addScript(script, next);
  };

function takeOver(): void {
  for (const { text } of scriptsMatching('script[type=importmap]'))
    try {
      System.addImportMap(JSON.parse(text), absolute('').replace(/[?#][^]*/, ''));
    } catch (error) {
      report(error);
    }
  start((specifier, base) => System.import(specifier, base));
  adoptLinks();
}

const tags = scriptsMatching(`script[type=esfill]${isStarted() ? '' : ', script[data-esfill]'}`);
if (!isStarted()) takeOver();

const steps: Step[] = [];
for (const tag of tags)
  if (tag.type === 'esfill') steps.push(stepOfClassicScript(tag));
  else if (tag.hasAttribute('async')) stepOfModule(tag)(() => {});
  else steps.push(stepOfModule(tag));

(function next(): void {
  (steps.shift() ?? finish)(next);
})();
