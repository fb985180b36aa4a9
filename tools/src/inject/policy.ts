import { nonceOf, type Page } from '../core/page';

/** Whether the page's Content-Security-Policy allows one more script from the same place as its others. */
export function allowsScript(page: Page): boolean {
  return page.policies.every((policy) => {
    const directives = new Map(
      policy
        .split(';')
        .map((directive) => directive.trim().split(/\s+/))
        .map(([name, ...sources]) => [name.toLowerCase(), sources])
    );
    const sources = directives.get('script-src-elem') ?? directives.get('script-src') ?? directives.get('default-src');
    if (!sources || sources.includes(`'nonce-${nonceOf(page)}'`)) return true;
    return (
      !sources.includes("'strict-dynamic'") && sources.some((source) => source === "'self'" || !source.startsWith("'"))
    );
  });
}
