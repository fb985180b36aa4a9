// Finds the features of gaps/css-features.ts that a style sheet uses with no fallback.
import { type AtRule, type Container, CssSyntaxError, type Declaration, type Node, parse, type Root } from 'postcss';
import { CSS_FEATURES, featuresInSelector, withoutLiterals } from '../gaps/css-features';

const isAtRule = (node: Node | undefined, name: RegExp): node is AtRule =>
  node?.type === 'atrule' && name.test((node as AtRule).name);

const isInside = ({ parent }: Node, test: (outer: Node) => boolean): boolean =>
  !!parent && (test(parent as Node) || isInside(parent as Node, test));

const declarationsIn = (rule: Container | undefined, property: RegExp): Declaration[] =>
  (rule?.nodes ?? []).filter((node): node is Declaration => node.type === 'decl' && property.test(node.prop));

/** An old browser keeps the earlier of two declarations. A custom property takes any value, so there the later one wins. */
function hasFallback(declaration: Declaration): boolean {
  const { prop, parent } = declaration;
  const earlier = parent!.nodes.slice(0, parent!.index(declaration));
  return !prop.startsWith('--') && earlier.some((node) => node.type === 'decl' && node.prop === prop);
}

/** With utility classes, `gap` and `display` are in different rules. */
function mayBeFlexGap({ parent }: Declaration, hasFlex: boolean): boolean {
  const display = declarationsIn(parent, /^display$/i).at(-1);
  return display
    ? /flex/i.test(display.value)
    : hasFlex && !declarationsIn(parent, /^(grid|columns|column-(count|width))/i).length;
}

function featuresOfDeclaration(declaration: Declaration, hasFlex: boolean): string[] {
  const [property, value] = [declaration.prop.toLowerCase(), withoutLiterals(declaration.value)];
  if (property === 'inset')
    return declarationsIn(declaration.parent, /^(top|right|bottom|left)$/i).length ? [] : ['inset'];
  if (/^((row|column)-)?gap$/.test(property)) return mayBeFlexGap(declaration, hasFlex) ? ['flex gap'] : [];
  const names = Object.keys(CSS_FEATURES).filter((name) => CSS_FEATURES[name].inValue?.test(value));
  if (property === 'display' && /^(inline-)?grid$/i.test(value)) names.push('grid');
  return names.length && !hasFallback(declaration) ? names : [];
}

/** A browser makes what it can of any text, so one that does not parse is not ours to report. */
function parsed(css: string): Root | undefined {
  try {
    return parse(css, { map: false });
  } catch (error) {
    if (error instanceof CssSyntaxError) return undefined;
    throw error;
  }
}

export function featuresInSheet(css: string): string[] {
  const found = new Set<string>();
  const hasFlex = /display\s*:\s*(inline-)?flex/i.test(css);
  parsed(css)?.walk((node) => {
    if (isInside(node, (outer) => isAtRule(outer, /^supports$/i))) return;
    if (node.type === 'decl') for (const name of featuresOfDeclaration(node, hasFlex)) found.add(name);
    // A statement that only orders the layers can be skipped without harm.
    if (node.type === 'atrule' && /^layer$/i.test(node.name) && node.nodes) found.add('@layer');
    if ((node.type === 'rule' || node.type === 'atrule') && node.nodes && node.parent?.type === 'rule')
      found.add('nesting');
    if (node.type === 'rule')
      for (const name of featuresInSelector(node.selector)) if (!CSS_FEATURES[name].isMinor) found.add(name);
  });
  return Object.keys(CSS_FEATURES).filter((name) => found.has(name));
}
