// Makes the page's `<link>` elements work with the copies.
import { isOnFile, preload } from './copies';

function adopt(link: HTMLLinkElement): void {
  if (link.rel === 'modulepreload') return preload(link.href);
  // Bundlers ask for CORS along with their modules, and no file passes that.
  if (!isOnFile || !link.hasAttribute('crossorigin') || link.hasAttribute('integrity')) return;
  link.removeAttribute('crossorigin');
  link.parentNode?.insertBefore(link, link.nextSibling);
}

export function adoptLinks(): void {
  const adoptAll = (): void => [].forEach.call(document.querySelectorAll('link'), adopt);
  adoptAll();
  if (self.MutationObserver) new MutationObserver(adoptAll).observe(document.head, { childList: true });

  // Where `modulepreload` is lacking, a bundler's runtime would fetch the modules itself, to no purpose.
  const tokenLists = self.DOMTokenList?.prototype;
  const supports = tokenLists?.supports;
  if (supports)
    tokenLists.supports = function (token) {
      return supports.call(this, token) || (token === 'modulepreload' && supports.call(this, 'stylesheet'));
    };
}
