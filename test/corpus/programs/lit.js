import { css, html, LitElement } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { repeat } from 'lit/directives/repeat.js';
import { report, root, wait } from './_report.js';
class ChannelList extends LitElement {
  static properties = { channels: { type: Array }, chosen: { type: Number } };
  static styles = css`
    .on {
      color: red;
    }
  `;
  constructor() {
    super();
    this.channels = ['news', 'sport'];
    this.chosen = 0;
  }
  render() {
    return html`${repeat(
      this.channels,
      (name) => name,
      (name, at) =>
        html`<a class=${classMap({ on: at === this.chosen })} @click=${() => (this.chosen = at)}>${name}</a>`
    )}`;
  }
}
customElements.define('channel-list', ChannelList);
report(async () => {
  const list = root().appendChild(new ChannelList());
  await wait();
  list.shadowRoot.querySelectorAll('a')[1].click();
  await wait();
  return list.shadowRoot.querySelector('.on').textContent;
});
